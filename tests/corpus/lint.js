import { readFileSync } from "node:fs";
import path from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";
import { ROOT } from "./packages.js";

/** One set of compiler options for all packages, since most ship no usable tsconfig. */
export function createProgram(files, extraOptions = {}) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      noEmit: true,
      allowJs: true,
      skipLibCheck: true,
      target: "es2023",
      module: "preserve",
      moduleDetection: "force",
      jsx: "preserve",
      lib: ["esnext", "dom"],
      types: ["node"],
      typeRoots: [path.join(ROOT, "node_modules/@types")],
      ...extraOptions,
    },
    ROOT,
  );
  const program = ts.createProgram(files, options);
  // The parser needs the parent links that the checker sets.
  program.getTypeChecker();
  return program;
}

/** Lints one file under `configs`, with types if `program` is given. Comments in the file configure nothing. */
export function lintFile(file, configs, { program, cwd = path.dirname(file), text = readFileSync(file, "utf8") } = {}) {
  const languageOptions = { parser, parserOptions: { programs: program && [program] } };
  const base = { files: ["**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}"], languageOptions };
  return new Linter({ cwd }).verify(text, [base, ...configs], { filename: file, allowInlineConfig: false });
}
