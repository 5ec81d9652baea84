import { Linter } from "eslint";
import { defineConfig } from "eslint/config";
import { expect, test } from "vitest";
import watertight from "../../src/index.ts";

const LEAK = 'let all = ""; req.on("data", (d) => (all += d)); if (list === []) stop();';
const lint = (config, filename = "a.js") => new Linter().verify(LEAK, config, filename).map(({ ruleId }) => ruleId);

test("strict adds four rules and the line limit to recommended", () => {
  const [[recommended], [strict]] = [watertight.configs.recommended, watertight.configs.strict];
  expect(Object.keys(strict.rules).filter((name) => !(name in recommended.rules))).toEqual([
    "watertight/no-dead-entries",
    "watertight/no-unbounded-cache",
    "watertight/prefer-local-over-field",
    "watertight/prefer-weak-collection",
  ]);
  expect(Object.keys(strict.rules)).toHaveLength(15);
  expect(strict.rules["watertight/no-unbounded-read"]).toEqual(["error", { requireLineLimit: true }]);
  expect(recommended.rules["watertight/no-unbounded-read"]).toEqual([
    "error",
    { trustedSources: ["files", "stdin", "child-processes", "replies", "records", "unknown"], reportKeptLines: true },
  ]);
});

test.each(["recommended", "strict"])("%s works directly and in extends", (name) => {
  const both = ["watertight/no-unbounded-read", "watertight/no-reference-equality"];
  expect(lint(defineConfig([watertight.configs[name]]))).toEqual(both);
  expect(lint(defineConfig([{ plugins: { watertight }, extends: [`watertight/${name}`] }]))).toEqual(both);
});

test.each(["a.test.js", "src/a.spec.mjs", "test/deep/a.js", "src/__tests__/a.js", "benchmarks/a.js", "a_test.js"])(
  "%s may read without limit",
  (file) => {
    expect(lint(watertight.configs.strict, file)).toEqual(["watertight/no-reference-equality"]);
  },
);

test.each(["latest.js", "hit-test.js", "contest/a.js"])("%s is no test", (file) => {
  expect(lint(watertight.configs.strict, file)).toContain("watertight/no-unbounded-read");
});

test.each([
  ["no-unbounded-read", { trustedSource: ["files"] }, "trustedSource"],
  ["no-unbounded-read", { trustedSources: ["network"] }, "trustedSources"],
  ["no-unbounded-read", { requireLineLimit: "yes" }, "requireLineLimit"],
  ["no-narrowed-read", { readers: "next" }, "readers"],
  ["no-narrowed-read", { readers: ["read("] }, "readers"],
  ["no-reference-equality", { valueTypes: [1] }, "valueTypes"],
  ["require-listener-cleanup", { pairs: [{ add: "watch" }] }, "pairs"],
])("a wrong option of %s is named: %j", (rule, options, name) => {
  const config = [{ plugins: { watertight }, rules: { [`watertight/${rule}`]: ["error", options] } }];
  expect(() => lint(config)).toThrow(new RegExp(`watertight/${rule}.*\\b${name}\\b`, "s"));
});
