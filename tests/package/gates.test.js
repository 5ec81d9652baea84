import { beforeAll, expect, test } from "vitest";
import { Project, recipes, TYPESCRIPT_6 } from "./project.js";
import { expectedFindings, filesOf, LEAK, MENDED, SAMPLES } from "./samples.js";

const expected = expectedFindings(SAMPLES, { typed: true });
const project = new Project({ ...filesOf(SAMPLES), "eslint.config.js": recipes("TypeScript")[0] });

beforeAll(() =>
  project.install(`eslint@10.17.0 ${TYPESCRIPT_6} lint-staged@16.4.0 @microsoft/eslint-formatter-sarif@3.1.0`),
);

test("exit codes: 0 when clean, 1 on a finding, 2 on a wrong option", async () => {
  project.write({ "leak.js": LEAK, "mended.js": MENDED });
  expect((await project.run("npx eslint mended.js")).status).toBe(0);
  expect((await project.run("npx eslint leak.js")).status).toBe(1);
  expect(
    await project.run(`npx eslint --rule '{"watertight/no-unbounded-read": [2, {"readers": 1}]}' mended.js`),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no-unbounded-read.*readers/s),
  });
});

test("a new rule warns, and fails a run only once it is raised, and never in a test", async () => {
  const timer = "useEffect(() => { setInterval(tick, 50); }, []);";
  project.write({ "timer.js": timer, "timer.test.js": timer, "raised.config.js": recipes("Warnings")[0] });
  expect(await project.run("npx eslint timer.js")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("require-timer-cleanup"),
  });
  expect((await project.run("npx eslint --max-warnings 0 timer.js")).status).toBe(1);
  expect((await project.run("npx eslint -c raised.config.js timer.js")).status).toBe(1);
  expect(await project.findings("npx eslint -c raised.config.js timer.test.js")).toEqual([]);
});

test("cached, threaded and split runs give the findings of one run", async () => {
  const [cached, threaded] = recipes("CI");
  for (const command of [threaded, cached, cached]) expect(await project.findings(command), command).toEqual(expected);
  expect(project.read(".eslintcache")).toContain("watertight/");
  const jobs = await Promise.all(["src/no-*", "src/[pr]*"].map((files) => project.findings(`npx eslint "${files}"`)));
  expect(jobs.flat().sort()).toEqual(expected);
});

test("SARIF lists every finding, and each rule with its page", async () => {
  await project.run(recipes("SARIF")[0]);
  const [{ results, tool }] = JSON.parse(project.read("findings.sarif")).runs;
  expect(results).toHaveLength(expected.length);
  expect(
    tool.driver.rules.filter(({ id, helpUri }) => helpUri.endsWith(`${id.replace("watertight", "rules")}.md`)),
  ).toHaveLength(19);
});

test("a pre-commit hook refuses a leak and accepts the mended file", async () => {
  const [config, hook] = recipes("Pre-commit");
  const commit = "git add change.js && git -c user.name=test -c user.email=test@example.com commit -m change";
  await project.must(
    "git init -q && git -c user.name=test -c user.email=test@example.com commit -q --allow-empty -m start",
  );
  project.write({ ".lintstagedrc.json": config, ".git/hooks/pre-commit": hook, "change.js": LEAK });
  await project.must("chmod +x .git/hooks/pre-commit");
  expect(await project.run(commit)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("require-listener-cleanup"),
  });
  project.write({ "change.js": MENDED });
  expect((await project.run(commit)).status).toBe(0);
  expect(await project.must("git show HEAD:change.js")).toBe(MENDED);
});

test("bulk suppressions let old findings pass and stop new ones", async () => {
  const [suppress, prune] = recipes("Adopting it in an old code base").map((command) =>
    command.replace(" src", " old"),
  );
  project.write({ "old/a.js": LEAK });
  await project.must(suppress);
  expect(await project.findings("npx eslint old")).toEqual([]);
  project.write({ "old/b.js": LEAK });
  expect(await project.findings("npx eslint old")).toEqual([expect.stringMatching(/^b\.js.*require-listener-cleanup/)]);
  project.write({ "old/a.js": MENDED, "old/b.js": MENDED });
  await project.must(prune);
  expect(JSON.parse(project.read("eslint-suppressions.json"))).toEqual({});
});
