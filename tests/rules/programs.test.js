import { describe, expect, test } from "vitest";
import { createProgram } from "../corpus/lint.js";
import { lintWith, PROGRAMS } from "./programs.js";

const program = createProgram(PROGRAMS.filter(({ isTypeScript }) => isTypeScript).map(({ file }) => file));

function faultsOf({ expected, alternatives }, findings) {
  const touches = ({ line, endLine }, lines) => lines.some((one) => line <= one && one <= endLine);
  const elsewhere = findings.filter((finding) => !touches(finding, expected));
  const falseAlarms = elsewhere.filter((finding) => !touches(finding, alternatives));
  const missed = expected.filter((line) => !findings.some((finding) => touches(finding, [line])));
  return { missed: missed.slice(elsewhere.length - falseAlarms.length), falseAlarms };
}

describe("labelled programs", () => {
  test.each(PROGRAMS)("$name", (one) => {
    const untyped = lintWith(one.rule, one.file);
    const typed = one.isTypeScript ? lintWith(one.rule, one.file, { program }) : untyped;
    expect(one.expected.length > 0).toBe(one.name.includes("bad-"));
    expect(faultsOf(one, typed)).toEqual({ missed: [], falseAlarms: [] });

    const [withTypes, withoutTypes] = [typed, untyped].map((all) =>
      all.map(({ line, messageId }) => ({ line, messageId })),
    );
    if (one.needsTypes) expect(withoutTypes).not.toEqual(withTypes);
    expect(withTypes).toEqual(one.needsTypes ? expect.arrayContaining(withoutTypes) : withoutTypes);
  });
});
