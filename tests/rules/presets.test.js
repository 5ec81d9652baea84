import { Linter } from "eslint";
import { defineConfig } from "eslint/config";
import { describe, expect, test } from "vitest";
import watertight from "../../src/index.ts";

const LEAK = 'let all = ""; req.on("data", (d) => (all += d)); if (list === []) stop();';
const LEAK_RULES = Object.keys(watertight.rules).filter((name) => name.startsWith("require-"));
const lint = (config, filename = "a.js") => new Linter().verify(LEAK, config, filename).map(({ ruleId }) => ruleId);

test("strict adds four rules and the line limit to recommended", () => {
  const [[recommended], [strict]] = [watertight.configs.recommended, watertight.configs.strict];
  expect(Object.keys(strict.rules).filter((name) => !(name in recommended.rules))).toEqual([
    "watertight/no-dead-entries",
    "watertight/no-unbounded-cache",
    "watertight/prefer-local-over-field",
    "watertight/prefer-weak-collection",
  ]);
  expect(Object.keys(strict.rules)).toHaveLength(19);
  expect(strict.rules["watertight/no-unbounded-read"]).toEqual(["error", { requireLineLimit: true }]);
  expect(recommended.rules["watertight/no-unbounded-read"]).toEqual([
    "error",
    { trustedSources: ["files", "stdin", "child-processes", "replies", "records", "unknown"], reportKeptLines: true },
  ]);
});

describe.each([
  ["recommended", { ignoreMinor: true }],
  ["strict", { reportUnproven: true }],
])("the leak rules in %s", (preset, options) => {
  test.each(LEAK_RULES)("%s is on, flat and legacy, except in tests and benchmarks", (rule) => {
    const id = `watertight/${rule}`;
    const setting = [rule === "require-listener-cleanup" ? "error" : "warn", options];
    const [flat, flatForTests] = watertight.configs[preset];
    const legacy = watertight.configs[`legacy-${preset}`];
    expect([flat.rules[id], legacy.rules[id]]).toEqual([setting, setting]);
    expect([flatForTests.rules[id], legacy.overrides[0].rules[id]]).toEqual(["off", "off"]);
    expect(legacy.overrides[0].files).toEqual(flatForTests.files);
  });

  test("a leaked timer is a warning, which a severity alone makes an error", () => {
    const severities = (config, file) =>
      new Linter()
        .verify("useEffect(() => { setInterval(tick, 50); }, []);", config, file)
        .map(({ severity }) => severity);
    const config = watertight.configs[preset];
    expect(severities(config, "clock.js")).toEqual([1]);
    expect(severities(config, "clock.test.js")).toEqual([]);
    expect(severities(config, "benchmarks/clock.js")).toEqual([]);
    expect(severities([...config, { rules: { "watertight/require-timer-cleanup": "error" } }], "clock.js")).toEqual([
      2,
    ]);
  });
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
  ["require-subscription-cleanup", { pairs: [{ remove: "unwatch" }] }, "pairs"],
  ["require-subscription-cleanup", { endingOperators: "untilGone" }, "endingOperators"],
  ["require-resource-release", { resources: ["Cursor"] }, "resources"],
  ["require-resource-release", { resources: [{ name: "Cursor", release: "close()" }] }, "resources"],
  ...LEAK_RULES.flatMap((rule) => [
    [rule, { reportUnproven: "yes" }, "reportUnproven"],
    [rule, { ignoreMinor: 1 }, "ignoreMinor"],
    [rule, { ignoreMinors: true }, "ignoreMinors"],
  ]),
])("a wrong option of %s is named: %j", (rule, options, name) => {
  const config = [{ plugins: { watertight }, rules: { [`watertight/${rule}`]: ["error", options] } }];
  expect(() => lint(config)).toThrow(new RegExp(`watertight/${rule}.*\\b${name}\\b`, "s"));
});

test("strict replaces all the options of a recommended that comes before it", () => {
  const { recommended, strict } = watertight.configs;
  const text = "export const bytesOf = (view) => (ArrayBuffer.isView(view) ? view.buffer : view);";
  const rulesUnder = (...presets) => new Linter().verify(text, presets.flat(), "a.js").map(({ ruleId }) => ruleId);
  expect(rulesUnder(recommended)).toEqual([]);
  expect(rulesUnder(recommended, strict)).toEqual(["watertight/no-exposed-buffer"]);
});
