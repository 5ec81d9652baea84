import { expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { compile, examplesUnder } from "./examples.js";
import { lintStrictly, PROGRAMS } from "./programs.js";
import { applyEdits } from "./rewrites.js";

const before = compile([...PROGRAMS.filter(({ expected }) => expected.length > 0), ...examplesUnder("Wrong")]);
const after = compile(
  before.files.flatMap(({ name, file, text }) => {
    const findings = lintStrictly(file, { program: before.program });
    return findings.flatMap((finding) =>
      (finding.suggestions ?? []).map(({ fix, desc }) => ({
        name,
        desc,
        finding,
        findings,
        original: { file, text },
        text: applyEdits(text, [fix]),
      })),
    );
  }),
);

const comments = (text) => text.match(/\/\/.*|\/\*.*?\*\//g);
const kinds = (findings) => findings.map(({ ruleId, messageId }) => `${ruleId} ${messageId}`).sort();

test("every rule that has suggestions is tried", () => {
  const suggesting = Object.entries(watertight.rules).filter(([, { meta }]) => meta.hasSuggestions);
  expect(new Set(after.files.map(({ finding }) => finding.ruleId))).toEqual(
    new Set(suggesting.map(([name]) => `watertight/${name}`)),
  );
});

test.each(after.files)("$name: $desc", ({ file, text, original, finding, findings }) => {
  expect(before.errorsIn(original.file)).toEqual(expect.arrayContaining(after.errorsIn(file)));
  expect(comments(text)).toEqual(comments(original.text));
  const remaining = kinds(lintStrictly(file, { program: after.program }));
  expect(kinds(findings.filter((other) => other !== finding))).toEqual(expect.arrayContaining(remaining));
  expect(remaining.length).toBeLessThan(findings.length);
});
