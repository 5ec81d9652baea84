import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { ROOT } from "../corpus/packages.js";
import { Project, recipes, TARBALL, TYPESCRIPT_6 } from "./project.js";
import { expectedFindings, filesOf, SCRIPTS } from "./samples.js";

const repository = new Project();
const tools = new Project();

beforeAll(async () => {
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const file of files.split("\0").filter((name) => name && existsSync(path.join(ROOT, name))))
    cpSync(path.join(ROOT, file), path.join(repository.folder, file));
  await repository.must(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test",
  );
  await tools.must("npm install pnpm@10.34.10");
});

test.each(recipes("Install"))("with no TypeScript at all: %s", async (recipe) => {
  const project = new Project({ ...filesOf(SCRIPTS), "eslint.config.js": recipes("Plain JavaScript")[0] });
  const commit = (await repository.must("git rev-parse HEAD")).trim();
  const command = recipe
    .trim()
    .replace("<tarball>", TARBALL)
    .replaceAll("<url>", `file://${repository.folder}`)
    .replaceAll("<commit>", commit);
  await project.must(`PATH="$PATH:${tools.folder}/node_modules/.bin"; ${command} eslint@10.17.0`);
  expect(existsSync(path.join(project.folder, "node_modules/typescript"))).toBe(false);
  expect(await project.findings("node_modules/.bin/eslint src")).toEqual(expectedFindings(SCRIPTS, { typed: false }));
});

test("the README's configuration finds a leak and a fault that needs types", async () => {
  const [, config, command] = recipes("Add it to a project", "README.md");
  const project = new Project({
    ...filesOf([]),
    "eslint.config.js": config,
    "src/clock.ts": "export const stamps = { first: new Date(), last: new Date() };",
    "src/same.ts": 'import { stamps } from "./clock.js"; export const isSame = () => stamps.first === stamps.last;',
    "src/leak.js": 'window.removeEventListener("resize", () => {});',
  });
  await project.install(`eslint@10.17.0 ${TYPESCRIPT_6}`);
  expect(await project.findings(command)).toEqual([
    expect.stringMatching(/^leak.js.* watertight\/require-listener-cleanup /),
    expect.stringMatching(/^same.ts.* watertight\/no-reference-equality /),
  ]);
});

test("the package holds the build, the rule pages and the fixtures, and no other code", async () => {
  const files = (await tools.must(`tar tzf ${TARBALL}`))
    .trim()
    .split("\n")
    .map((file) => file.replace("package/", ""));
  const rules = Object.keys(watertight.rules);
  const fixtures = rules.flatMap((rule) => [`rules/${rule}/fixture/correct.ts`, `rules/${rule}/fixture/incorrect.ts`]);
  expect(files.filter((file) => /\.[jt]s$/.test(file)).sort()).toEqual(
    ["dist/index.d.ts", "dist/index.js", "rules/expandable-array.ts", ...fixtures].sort(),
  );
  expect(files).toEqual(expect.arrayContaining(rules.map((rule) => `docs/rules/${rule}.md`)));
});

// The package is ESM only: Node's `require` loads it, which the older resolution modes that attw checks do not know.
test.each([`publint --strict ${TARBALL}`, `attw --profile esm-only ${TARBALL}`, "knip"])(
  "%s is clean",
  async (command) => {
    expect(await tools.run(`cd ${ROOT} && node_modules/.bin/${command}`)).toMatchObject({ status: 0 });
  },
);
