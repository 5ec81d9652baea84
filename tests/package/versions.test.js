import { expect, test } from "vitest";
import { Project, recipes, TYPESCRIPT_5, TYPESCRIPT_6 } from "./project.js";
import { expectedFindings, filesOf, SAMPLES } from "./samples.js";

const expected = expectedFindings(SAMPLES, { typed: true });

async function projectWith(packages) {
  const project = new Project({
    ...filesOf(SAMPLES),
    "eslint.config.js": recipes("TypeScript")[0],
    "eslint.config.cjs": recipes("CommonJS")[0],
    "eslint.config.ts": recipes("A typed configuration")[0],
    ".eslintrc.json": recipes("ESLint 8 with eslintrc")[0],
  });
  await project.install(packages);
  return project;
}

test.each([
  ["ESLint 10 and TypeScript 6", `eslint@10.17.0 ${TYPESCRIPT_6}`],
  ["ESLint 9 and TypeScript 5", `eslint@9.39.5 ${TYPESCRIPT_5}`],
])("%s, from each kind of configuration", async (_, packages) => {
  const project = await projectWith(`${packages} jiti@2.7.0`);
  for (const kind of ["js", "cjs", "ts"])
    expect(await project.findings(`npx eslint -c eslint.config.${kind} src`), kind).toEqual(expected);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext" };
  project.write({ "tsconfig.config.json": JSON.stringify({ compilerOptions, files: ["eslint.config.ts"] }) });
  expect(await project.run("npx tsc -p tsconfig.config.json")).toMatchObject({ status: 0, stdout: "" });
});

test("ESLint 8.57, flat and by .eslintrc", async () => {
  const project = await projectWith(`eslint@8.57.1 ${TYPESCRIPT_5}`);
  expect(await project.findings("npx eslint src")).toEqual(expected);
  expect(await project.findings("ESLINT_USE_FLAT_CONFIG=false npx eslint --ext .js,.ts,.tsx src")).toEqual(expected);
});

// The tests above cover the Node that runs them.
test.each(["20.20.2", "22.23.3"].filter((version) => parseInt(version) !== parseInt(process.versions.node)))(
  "Node %s",
  async (version) => {
    const project = await projectWith(`node@${version} eslint@10.17.0 ${TYPESCRIPT_6}`);
    expect(await project.must("node_modules/.bin/node --version")).toBe(`v${version}\n`);
    expect(
      await project.findings("node_modules/.bin/node node_modules/eslint/bin/eslint.js -c eslint.config.cjs src"),
    ).toEqual(expected);
  },
);
