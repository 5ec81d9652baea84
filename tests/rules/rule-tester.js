import path from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, it } from "vitest";
import { rules } from "../../rules/index.ts";

Object.assign(RuleTester, { afterAll, describe, it });

const typed = new RuleTester({
  languageOptions: {
    parserOptions: { project: "./tsconfig.json", tsconfigRootDir: path.join(import.meta.dirname, "project") },
  },
});
const untyped = new RuleTester();

/** Runs the cases with and without types. Those in `needTypes` are reported with types, and quiet without. */
export function testRule(name, { valid, invalid, needTypes = [] }) {
  typed.run(`${name}, with types`, rules[name], { valid, invalid: [...invalid, ...needTypes] });
  untyped.run(`${name}, without types`, rules[name], {
    valid: [...valid, ...needTypes.map(({ code }) => code)],
    invalid,
  });
}

/** A case with one finding, on the text between « and ». */
export function finding(marked, messageId, { options, data, suggest } = {}) {
  const position = (offset) => {
    const lines = marked.slice(0, offset).replace("«", "").split("\n");
    return [lines.length, lines.at(-1).length + 1];
  };
  const [line, column] = position(marked.indexOf("«"));
  const [endLine, endColumn] = position(marked.indexOf("»"));
  const code = marked.replace(/[«»]/g, "");
  const suggestions = suggest && [{ messageId: suggest.id, output: code.replace(suggest.from, suggest.to) }];
  const error = {
    messageId,
    line,
    column,
    endLine,
    endColumn,
    ...(data && { data }),
    ...(suggestions && { suggestions }),
  };
  return { code, errors: [error], ...(options && { options: [options] }) };
}
