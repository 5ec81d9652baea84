import { execSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { CHECKOUT, FAULT, folderOf, start, TYPED_FAULT } from "./command.js";

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

// The process that lints runs from `dist`.
beforeAll(() => execSync("npm run --silent build:code", { cwd: CHECKOUT }));

test("with no path, each rule warns about its fixture", async () => {
  const { code, stdout } = await start("/", []);
  const rules = Object.keys(watertight.rules);
  expect(stdout.match(/(?<=watertight\/)[a-z-]+$/gm)).toEqual(rules);
  expect(stdout).toContain(`0 errors, ${rules.length} warnings`);
  expect(code).toBe(0);
});

test("--help lists every option", async () => {
  const { code, stdout, stderr } = await start("/", ["--help"]);
  expect(stdout).toMatch(/--preset.*--format.*--output-file.*--no-types.*--max-memory/s);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
});

test.each([
  ["nowhere", `No such file or folder: ${path.resolve("/nowhere")}`],
  ["--fix", "Unknown option --fix. See npm start -- --help."],
  ["--preset", "--preset needs a value."],
  ["--format --no-types", "--format needs a value."],
  ["--no-types=yes", "--no-types takes no value."],
  ["--preset all", '--preset is strict or recommended, not "all".'],
  ["--max-memory 2GB", "--max-memory is a number of megabytes, 128 or more."],
  ["-f nothing", 'No formatter "nothing". Use stylish, json, json-with-metadata or html, or install its package.'],
])("%s gets one line", async (args, line) => {
  expect(await start("/", args.split(" "))).toEqual({ code: 2, stdout: "", stderr: `${line}\n` });
});

test("the summary counts findings by rule, and files by what became of them", async () => {
  const folder = folderOf({
    ".gitignore": "ignored.js",
    "a.js": `${FAULT} export const isBare = (value) => value === {};`,
    "broken.js": "\nif (",
    "dist/built.js": FAULT,
    "ignored.js": FAULT,
    "wide.js": Buffer.from(`\uFEFF${FAULT}`, "utf16le"),
    ...below("typed", { ...TYPED_FAULT, "tsconfig.json": "{}" }),
  });
  const { code, stdout, stderr } = await start(folder, ["."]);
  expect(stderr.split("\n")).toEqual([
    "3 findings under strict; recommended would give 3.",
    "     3  watertight/no-reference-equality",
    "3 files read: 2 with types, 1 without.",
    "4 files skipped.",
    "     1  ignored by .gitignore",
    "          ignored.js",
    "     1  in a folder of built or vendored code",
    "          dist/built.js",
    "     1  encoded as UTF-16, and ESLint reads only UTF-8",
    "          wide.js",
    "     1  not parsed",
    "          broken.js:2  Parsing error: Expression expected.",
    "",
  ]);
  expect(stdout).toMatch(/a\.js.*new object.*broken\.js.*Parsing error.*two `Id` objects.*wide\.js.*UTF-16/s);
  expect(code).toBe(0);
});

test("the summary of strict foretells what recommended gives", async () => {
  const fixture = readFileSync(new URL("rules/prefer-local-over-field/fixture/incorrect.ts", CHECKOUT));
  const folder = folderOf({ "a.ts": fixture, "b.js": FAULT });
  expect((await start(folder, ["."])).stderr).toContain("2 findings under strict; recommended would give 1.");
  expect((await start(folder, ["--preset=recommended", "."])).stderr).toContain("1 finding under recommended.");
});

test("progress is one line of a terminal, which is erased before the summary", async () => {
  const name = `${"long-".repeat(10)}name.js`;
  const { stderr } = await start(folderOf({ "a.js": "", [name]: "" }), ["."], { isTTY: true, columns: 30 });
  expect(stderr.split("\r\u001B[K").slice(2)).toEqual([
    "0/2 linting a.js",
    "1/2 linting …ong-long-name.js",
    expect.stringMatching(/^0 findings/),
  ]);
});

describe("types", () => {
  test("come from each file's nearest tsconfig, unless --no-types is given", async () => {
    const folder = folderOf({
      ...below("none", TYPED_FAULT),
      ...below("plain", { ...TYPED_FAULT, "tsconfig.json": "{}", "script.js": "" }),
      ...below("solution", { ...TYPED_FAULT, "tsconfig.json": '{ "extends": "missing", "files": [] }' }),
    });
    const { stdout, stderr } = await start(folder, ["."]);
    expect(stdout.match(/\w+(?=.use\.ts)/g)).toEqual(["plain", "solution"]);
    expect(stderr).toContain("7 files read: 4 with types, 3 without.");
    expect((await start(folder, ["plain/use.ts"])).stdout).toContain("two `Id` objects");
    expect((await start(folder, ["--no-types", "."])).stdout).toBe("No findings in 7 files.\n");
  });

  test("are given up for a project that is too large, as is a file that is too large, and the run goes on", async () => {
    const huge = Array.from({ length: 300_000 }, (_, index) => `declare const v${index}: { a: 1 };`).join("\n");
    const folder = folderOf({
      ...below("large", { "tsconfig.json": "{}", "a.ts": FAULT, "huge.d.ts": huge }),
      ...below("small", { ...TYPED_FAULT, "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"] } }' }),
    });
    const { code, stdout, stderr } = await start(folder, ["--max-memory", "160", "."]);
    expect(stderr).toContain("3 files read: 2 with types, 1 without.");
    expect(stderr).toContain("Went on without the types of large/tsconfig.json: too large for 160 MB");
    expect(stderr).toMatch(/too large for --max-memory\s+large\/huge\.d\.ts/);
    expect(stdout).toMatch(/a\.ts.*new object.*two `Id` objects/s);
    expect(code).toBe(0);
  });
});

describe("formatters", () => {
  test("one that is installed where the command is typed gets the rules' metadata", async () => {
    const folder = folderOf({
      "node_modules/eslint-formatter-pages/index.js":
        "module.exports = (_, { rulesMeta }) => Object.values(rulesMeta).map(({ docs }) => docs.url).join();",
    });
    const { stdout } = await start(folder, ["--format", "pages", folderOf({ "a.js": FAULT })]);
    expect(stdout).toMatch(/^file:[^,]*\/no-reference-equality\.md\n$/);
  });

  test("one that cannot be loaded gets one line, with the cause", async () => {
    const folder = folderOf({ "broken.cjs": 'throw new Error("boom");' });
    expect(await start(folder, ["-f", "./broken.cjs"])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^--format \.\/broken\.cjs: .*boom\n$/),
    });
  });

  test("one that throws gets one line", async () => {
    const folder = folderOf({ "broken.cjs": 'module.exports = () => { throw new Error("boom"); };', "empty/a.md": "" });
    expect(await start(folder, ["-f", "./broken.cjs", "empty"])).toEqual({
      code: 2,
      stdout: "",
      stderr: "The formatter failed: boom\n",
    });
  });

  test("--output-file takes the report", async () => {
    const folder = folderOf({ "a.js": FAULT });
    expect((await start(folder, ["-f", "json", "-o", "reports/a.json", "a.js"])).stdout).toBe("");
    expect(JSON.parse(readFileSync(path.join(folder, "reports/a.json"), "utf8"))).toMatchObject([{ warningCount: 1 }]);
  });

  test("npm start --silent writes only the report, and without --silent it says how to get that", () => {
    const cwd = folderOf({ "a.js": FAULT });
    const npmStart = (flag) =>
      spawnSync("npm", ["start", flag, "--prefix", fileURLToPath(CHECKOUT), "--", "-f", "json", "a.js"], {
        cwd,
        encoding: "utf8",
      });
    const silent = npmStart("--silent");
    expect(JSON.parse(silent.stdout)).toMatchObject([{ filePath: path.join(cwd, "a.js"), warningCount: 1 }]);
    expect(silent.stderr).not.toContain("--silent");
    expect(npmStart("--loglevel=notice").stderr).toContain("npm start --silent");
  });
});
