import { readFileSync } from "node:fs";
import path from "node:path";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";
import { ROOT } from "./packages.js";

/** The platform's declarations, parsed once for all programs. */
const libraries = new Map();

/** One set of compiler options for all packages, since most ship no usable tsconfig. */
export function createProgram(files, editedTexts = {}) {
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
    },
    ROOT,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => editedTexts[file] ?? ts.sys.readFile(file);
  host.fileExists = (file) => file in editedTexts || ts.sys.fileExists(file);
  const parse = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (!file.includes("/node_modules/")) return parse(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, parse(file, ...rest));
    return libraries.get(file);
  };
  const program = ts.createProgram(files, options, host);
  // The parser needs the parent links that the checker sets.
  program.getTypeChecker();
  return program;
}

/** Makes ESLint read every kind of script, with types if `program` is given. */
export function parserConfig(program) {
  const languageOptions = { parser, parserOptions: { programs: program && [program] } };
  return { files: ["**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}"], languageOptions };
}

/** Lints one file under `configs`, with types if `program` is given. Comments in the file configure nothing. */
export function lintFile(file, configs, { program, cwd = path.dirname(file), text = readFileSync(file, "utf8") } = {}) {
  return new Linter({ cwd }).verify(text, [parserConfig(program), ...configs], {
    filename: file,
    allowInlineConfig: false,
  });
}
