import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { runFieldPart } from "./field.js";
import { readTable } from "./table.js";

const RULE = "no-reference-equality";
const FAULT = "export const isEmpty = (list) => list === [];\n";
const MENDED = "export const isEmpty = (list) => list.length === 0;\n";
const usingIds = (comparison) => `import { Id } from "./id.js";\nexport const same = (a: Id, b: Id) => ${comparison};`;

const root = mkdtempSync(path.join(tmpdir(), "watertight-"));
afterAll(() => rmSync(root, { recursive: true }));

const clones = path.join(root, "clones");
const workTree = path.join(clones, "Acme+App");
const git = (...args) =>
  execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
    cwd: workTree,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}

function commit(files) {
  write(workTree, files);
  git("add", ".");
  git("commit", "--no-gpg-sign", "-m", "change");
  return git("rev-parse", "HEAD");
}

mkdirSync(workTree, { recursive: true });
git("init");
const faulty = commit({
  "src/a.js": `// é\n${["a", "b", "c"].map((name) => FAULT.replace("isEmpty", name)).join("")}`,
  "src/b.js": FAULT,
  "src/b.test.js": FAULT,
  "src/broken.js": "if (",
  "src/id.ts": "export class Id { equals(other: Id) { return true; } }",
  "src/use.ts": usingIds("a === b"),
  "src/vendor/c.js": FAULT,
  "src/view.vue": `<script>\n${FAULT}</script>`,
  "src-other/d.js": FAULT,
});
const fixing = commit({
  "src/b.js": MENDED,
  "src/use.ts": usingIds("a.equals(b)"),
  "src/view.vue": `<script>\n\n${FAULT}</script>`,
  "src-other/d.js": "if (",
});
git("clone", "--bare", ".", path.join(clones, "acme+bare"));
git("clone", "--bare", ".", path.join(clones, "acme+deep/copies/latest"));

const HEADERS = {
  "applications.tsv": "repo commit folders sample",
  "verdicts.tsv": "repo file line rule verdict reason sample",
  "leak-fixes.tsv": "repo commit file line decidable kind what sample",
};

/** Runs a part on tables whose cells are written with spaces between them. The report's spacing is collapsed alike. */
function run(part, rows, options, plugin = watertight) {
  const tables = mkdtempSync(path.join(root, "tables-"));
  for (const [name, header] of Object.entries(HEADERS))
    write(tables, { [name]: [header, ...(rows[name] ?? [])].join("\n").replaceAll(" ", "\t") });
  const { report, complaints } = runFieldPart(part, plugin, { tables, clones, ...options });
  return { lines: report.replace(/[ \t]+/g, " ").split("\n"), complaints };
}

const APPLICATION = {
  "applications.tsv": [`acme/app ${faulty} src 0`, `acme/app ${fixing} src 1`],
  "verdicts.tsv": [
    `acme/app src/a.js 2 ${RULE} bug why 0`,
    `acme/app src/a.js 3 ${RULE} harmless why 0`,
    `acme/app src/a.js 4 ${RULE} wrong why 0`,
    `acme/app src/view.vue 2 ${RULE} bug why 0`,
    `acme/app src/use.ts 2 ${RULE} bug why 0`,
    `acme/app src/id.ts 1 ${RULE} wrong why 0`,
    "acme/app src/id.ts 1 prefer-local-over-field bug why 0",
  ],
};

test("findings in shipped source are counted by verdict, with the known bugs that are not shown", () => {
  const { lines, complaints } = run("applications", APPLICATION, { sample: "0" });
  expect(lines).toContain(`${RULE} 2 1 1 1 1 2 of 4 (50%) 1 of 4 (25%)`);
  expect(lines).toContain("total 2 1 1 1 1 2 of 4 (50%) 1 of 4 (25%)");
  expect(lines[0]).toMatch(/^not linted: acme\/app src\/broken\.js: Parsing error/);
  expect(complaints).toEqual([]);
});

test("types and the preset decide which known bugs are not shown", () => {
  const notShown = (options) =>
    run("applications", APPLICATION, { sample: "0", list: true, ...options }).lines.filter((line) =>
      line.includes("bug not shown"),
    );
  expect(notShown({})).toEqual([`acme/app src/use.ts 2 ${RULE} bug not shown why`]);
  expect(notShown({ types: true })).toEqual([]);
  expect(notShown({ types: true, preset: "strict" })).toEqual([expect.stringContaining("prefer-local-over-field")]);
});

test("a verdict holds only in its own sample", () => {
  expect(run("applications", APPLICATION).lines).toContain("total 2 1 1 5 1 2 of 4 (50%) 1 of 4 (25%)");
  expect(run("applications", APPLICATION, { sample: "1" }).lines).toContain("total 0 0 0 4 0 - -");
  expect(run("applications", APPLICATION, { sample: "2" }).complaints).toEqual(["applications.tsv has no sample 2."]);
});

test("a rule that crashes fails the run", () => {
  const crash = {
    create() {
      throw new Error("boom");
    },
  };
  const recommended = [{ plugins: { watertight: { rules: { crash } } }, rules: { "watertight/crash": "error" } }];
  const rows = { "applications.tsv": [`acme/app ${faulty} src-other 0`] };
  expect(run("applications", rows, {}, { configs: { recommended } }).complaints).toEqual([
    expect.stringMatching(/^crash: acme\/app src-other\/d\.js: .*boom/),
  ]);
});

test("a fix is found when a rule reports less after it, in a file that still parses", () => {
  const rows = {
    "leak-fixes.tsv": [
      `acme/app ${fixing} src/b.js 1 file equality what 0`,
      `acme/app ${fixing} src/use.ts 2 project equality what 0`,
      `acme/app ${fixing} src/view.vue 2 file moved what 0`,
      `acme/app ${fixing} src-other/d.js 1 no broken what 0`,
    ],
  };
  const { lines } = run("fixes", rows, { list: true });
  expect(lines).toContain(`acme/app ${fixing} src/use.ts 2 project equality found by ${RULE}`);
  expect(lines).toContain("moved 0 of 1 (0%) 0 of 1 (0%)");
  expect(lines).toContain(`${RULE} 2 of 4 (50%) 2 of 3 (67%)`);
  expect(lines).toContain("total 2 of 4 (50%) 2 of 3 (67%)");
  expect(run("fixes", rows, { types: false }).lines).toContain("total 1 of 4 (25%) 1 of 3 (33%)");
});

test("clones may be bare or nested, and each missing clone or commit gets its command once", () => {
  const unknown = "1".repeat(40);
  const places = ["bare", "deep", "gone", "gone"].map((name) => `acme/${name} ${fixing}`);
  const rows = [...places, `acme/bare ${unknown}`].map((place) => `${place} src/b.js 1 file equality what 0`);
  const { lines, complaints } = run("fixes", { "leak-fixes.tsv": rows }, { types: false });
  expect(lines[0]).toBe("Leak fixes, under strict, without types: 2 of 5 fixes");
  expect(lines).toContain("total 2 of 2 (100%) 2 of 2 (100%)");
  expect(complaints.slice(1)).toEqual([
    `git clone --bare https://github.com/acme/gone.git ${path.join(clones, "acme+gone")}`,
    `git --git-dir ${path.join(clones, "acme+bare")} fetch https://github.com/acme/bare.git ${unknown}`,
  ]);
});

test.each([
  [`acme/app src/a.js 2 ${RULE} Bug why 0`, 'verdicts.tsv:2 has "Bug" for verdict'],
  [`acme/app src/a.js 2 ${RULE} bug why`, "verdicts.tsv:2 has 6 cells, not 7"],
])("a malformed row is named: %s", (row, message) => {
  expect(() => run("applications", { ...APPLICATION, "verdicts.tsv": [row] })).toThrow(message);
});

test("the project's tables are well formed, and each verdict is of a listed application and a rule", () => {
  const read = (name) => readTable(path.join(import.meta.dirname, name));
  const keyOf = ({ repo, sample }) => `${repo} ${sample}`;
  const applications = new Set(read("applications.tsv").map(keyOf));
  const isStray = (verdict) => !applications.has(keyOf(verdict)) || !(verdict.rule in watertight.rules);
  expect(read("verdicts.tsv").filter(isStray)).toEqual([]);
  for (const table of ["leak-fixes.tsv", "other-fixes.tsv"]) expect(read(table)).not.toEqual([]);
});
