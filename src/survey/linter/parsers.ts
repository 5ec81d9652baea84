import typescriptParser, { type ParserOptions } from "@typescript-eslint/parser";
import type { Linter } from "eslint";
import svelteParser from "svelte-eslint-parser";
import type ts from "typescript";
import vueParser from "vue-eslint-parser";

const jsxParser = {
  parseForESLint: (code: string, options: ParserOptions) =>
    typescriptParser.parseForESLint(code, { ...options, ecmaFeatures: { ...options.ecmaFeatures, jsx: true } }),
};

/** By the `lang` of the script. In `ts`, angle brackets are a cast; in the others, they are JSX. */
const VUE_SCRIPT_PARSERS = { js: jsxParser, jsx: jsxParser, ts: typescriptParser, tsx: jsxParser };

/** Gives each kind of file its parser. Components get no types, since the compiler cannot read them. */
export function parserConfigs(program: ts.Program | undefined): Linter.Config[] {
  return [
    {
      files: ["**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}"],
      languageOptions: { parser: typescriptParser, parserOptions: { programs: program && [program] } },
    },
    {
      files: ["**/*.vue"],
      languageOptions: { parser: vueParser, parserOptions: { parser: VUE_SCRIPT_PARSERS } },
    },
    {
      files: ["**/*.svelte"],
      languageOptions: { parser: svelteParser, parserOptions: { parser: typescriptParser } },
    },
  ];
}
