import { describe, expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { lintFile } from "../corpus/lint.js";
import { compile } from "./examples.js";
import { lintStrictly, lintWith } from "./programs.js";

const SUGGESTION_IDS = ["useFinally", "addRelease", "addRemoval", "matchAddition", "clearFirst"];

/**
 * Tests every message of a leak rule, with and without types. Each case has:
 *
 * - `code`, with its one finding between « and », and that finding's message `id` and perhaps its exact `text`;
 * - `remedy`, the arguments of a `replace` that does by hand what the message says, after which `strict` finds nothing.
 */
export function testRemedies(rule, cases, { inapplicable = [] } = {}) {
  const unmarked = cases.map(({ id, code }) => ({ name: `${id}.ts`, text: code.replace(/[«»]/g, "") }));
  const mended = unmarked.map(({ name, text }, i) => ({ name, text: text.replace(...cases[i].remedy) }));
  const { files, program } = compile([...unmarked, ...mended]);

  describe(`${rule}: messages and their remedies`, () => {
    test("every message has a case", () => {
      const ids = Object.keys(watertight.rules[rule].meta.messages).filter((id) => !SUGGESTION_IDS.includes(id));
      expect(new Set([...cases.map(({ id }) => id), ...inapplicable])).toEqual(new Set(ids));
    });

    test.each(cases.map((one, i) => ({ ...one, i })))("$id, case $i", ({ id, code, text, i }) => {
      for (const options of [{ program }, {}]) {
        const findings = lintWith(rule, files[i].file, options);
        expect(findings.map(({ messageId }) => messageId)).toEqual([id]);
        expect(marked(files[i].text, findings[0])).toBe(code);
        if (text) expect(findings[0].message).toBe(text);
        expect(lintStrictly(files[cases.length + i].file, options).map(({ message }) => message)).toEqual([]);
      }
    });
  });
}

function marked(text, { line, column, endLine, endColumn }) {
  const lines = text.split("\n");
  const insert = (row, at, mark) => (lines[row] = lines[row].slice(0, at) + mark + lines[row].slice(at));
  insert(endLine - 1, endColumn - 1, "»");
  insert(line - 1, column - 1, "«");
  return lines.join("\n");
}

/** Tests that each option changes the verdict on its `code`: `[findings by default, findings with it]`. */
export function testOptions(rule, cases) {
  const count = (text, options) => {
    const config = { plugins: { watertight }, rules: { [`watertight/${rule}`]: ["error", options] } };
    const findings = lintFile("a.ts", [config], { text, cwd: process.cwd() });
    expect(findings.filter(({ fatal }) => fatal)).toEqual([]);
    return findings.length;
  };
  test.each(cases)(`${rule} with %j`, (options, code, counts) => {
    expect([count(code, {}), count(code, options)]).toEqual(counts);
  });
}
