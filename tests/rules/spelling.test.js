import fc from "fast-check";
import { expect, test } from "vitest";
import { lintWith, PROGRAMS } from "./programs.js";
import { applyEdits, parse, REWRITES } from "./rewrites.js";

function verdict({ rule, file }, text) {
  return lintWith(rule, file, { text }).map(({ line, messageId, message }) => `${line} ${messageId ?? message}`);
}

const parsed = PROGRAMS.map((program) => ({ program, syntax: parse(program) }));

test.each(Object.entries(REWRITES))("findings stay the same when we %s", (_, rewrite) => {
  const candidates = parsed
    .map(({ program, syntax }) => ({ program, changes: rewrite(syntax, program) }))
    .filter(({ changes }) => changes.length > 0);
  expect(candidates.length).toBeGreaterThan(50);
  const rewritten = fc
    .constantFrom(...candidates)
    .chain(({ program, changes }) =>
      fc.subarray(changes, { minLength: 1 }).map((some) => ({ program, text: applyEdits(program.text, some.flat()) })),
    );
  fc.assert(
    fc.property(rewritten, ({ program, text }) => {
      expect(verdict(program, text), program.name).toEqual(verdict(program, program.text));
    }),
    { seed: 20_261_218, numRuns: 300 },
  );
});
