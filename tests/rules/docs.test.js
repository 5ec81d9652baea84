import { expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { lintFile } from "../corpus/lint.js";
import { compile, examplesUnder } from "./examples.js";
import { lintStrictly } from "./programs.js";

const wrong = examplesUnder("Wrong").map((example) => ({ ...example, expected: [`watertight/${example.rule}`] }));
const right = examplesUnder("Right").map((example) => ({ ...example, expected: [] }));
const { files, program, errorsIn } = compile([...wrong, ...right]);

test.each([wrong, right].map((examples) => [examples]))("every page has examples of both kinds", (examples) => {
  expect([...new Set(examples.map(({ rule }) => rule))]).toEqual(Object.keys(watertight.rules));
});

test.each(files)("$name compiles, and gets only the finding that its page says", ({ file, expected }) => {
  expect(errorsIn(file)).toEqual([]);
  for (const options of [{ program }, {}])
    expect(lintStrictly(file, options).map(({ ruleId }) => ruleId)).toEqual(expected);
});

test.each(examplesUnder("Options", "json"))("the options shown for $rule are accepted", ({ rule, text }) => {
  const config = { plugins: { watertight }, rules: { [`watertight/${rule}`]: ["error", JSON.parse(text)] } };
  expect(lintFile("a.ts", [config], { text: "", cwd: process.cwd() })).toEqual([]);
});
