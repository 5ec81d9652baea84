import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { compile } from "./examples.js";
import { lintWith } from "./programs.js";
import { applyEdits } from "./rewrites.js";

const require = createRequire(import.meta.url);

/**
 * Tests a rule's suggestions by running programs. Call it at the top of a test file. Each program has:
 *
 * - `name`, whose extension says whether it is TypeScript, which is linted both with and without types;
 * - `text`, a module that exports `run()`, which may be async; a first line `// preset: <name>` sets the options;
 * - `before`, what `run()` gives as written, or `{ threw: "TypeError" }`;
 * - `after`, what it gives after each distinct suggestion, in source order: `[]` if none may be offered;
 * - `findings`, how many it gets, if not one;
 * - `globals`, if it needs any: a function that makes them afresh for each run.
 *
 * Every suggestion must also clear a finding and bring no type error.
 */
export function testSuggestions(rule, programs) {
  const originals = compile(programs);
  const linted = originals.files.map((original) => {
    const lints = lintBothWays(rule, original, originals.program);
    return { ...original, lints, edits: distinctEdits(original.text, lints) };
  });
  const edited = compile(
    linted.flatMap((original) => original.edits.map((text) => ({ name: original.name, text, original }))),
  );

  describe(`${rule}: programs before and after each suggestion`, () => {
    test.each(linted)("$name", async ({ name, file, text, lints, before, after, findings = 1, globals }) => {
      expect(isTypeScript(name) ? originals.errorsIn(file) : []).toEqual([]);
      expect(lints[0]).toHaveLength(findings);
      expect(await outcomeOf(name, text, globals)).toEqual(before);

      const outcomes = [];
      for (const edit of edited.files.filter(({ original }) => original.file === file)) {
        expect(edited.errorsIn(edit.file), edit.text).toEqual([]);
        for (const left of lintBothWays(rule, edit, edited.program)) {
          expect(left.filter(({ fatal }) => fatal)).toEqual([]);
          expect(left.length, edit.text).toBeLessThan(findings);
        }
        outcomes.push(await outcomeOf(name, edit.text, globals));
      }
      expect(outcomes).toEqual(after);
    });
  });
}

function isTypeScript(name) {
  return /\.[cm]?tsx?$/.test(name);
}

/** The findings with types, if the program has any, and then without. */
function lintBothWays(rule, { name, file }, program) {
  return (isTypeScript(name) ? [{ program }, {}] : [{}]).map((options) => lintWith(rule, file, options));
}

function distinctEdits(text, lints) {
  const suggestions = lints.flat().flatMap((finding) => finding.suggestions ?? []);
  return [...new Set(suggestions.map(({ fix }) => applyEdits(text, [fix])))];
}

/** Loads the module afresh and calls its `run()`. A module that fails to load fails the test. */
async function outcomeOf(name, text, makeGlobals = () => ({})) {
  const { outputText } = ts.transpileModule(text, {
    fileName: name,
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, jsx: ts.JsxEmit.ReactJSX },
  });
  const scope = { ...makeGlobals(), require, exports: {} };
  compileFunction(outputText, Object.keys(scope), { filename: name })(...Object.values(scope));
  const { run } = scope.exports;
  expect(run, `${name} must export run()`).toBeTypeOf("function");
  try {
    return await run();
  } catch (error) {
    return { threw: error.name };
  }
}
