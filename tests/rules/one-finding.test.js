import { describe, expect, test } from "vitest";
import { createProgram } from "../corpus/lint.js";
import { lintStrictly, PROGRAMS } from "./programs.js";

const isAboutLeaks = (rule) => rule.includes("require-");
const programs = PROGRAMS.filter(({ rule }) => isAboutLeaks(rule));
const program = createProgram(programs.filter(({ isTypeScript }) => isTypeScript).map(({ file }) => file));

describe("one fault gets one finding among the leak rules", () => {
  test.each(programs)("$name", ({ file, isTypeScript }) => {
    for (const options of isTypeScript ? [{ program }, {}] : [{}]) {
      const findings = lintStrictly(file, options).filter(({ ruleId }) => isAboutLeaks(ruleId));
      // Each finding starts at the name of the call that it is about.
      const starts = findings.map(({ line, column }) => `${line}:${column}`);
      expect(starts).toEqual([...new Set(starts)]);
    }
  });
});
