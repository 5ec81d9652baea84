import ts from "typescript";

const TYPESCRIPT = /\.[cm]?tsx?$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;

function readConfig(tsconfig: string): ts.ParsedCommandLine {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => undefined };
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, { noEmit: true }, host);
  if (config) return config;
  throw new Error("it could not be read");
}

/**
 * A program of `files`, what they import, and the project's declaration files. The rest of the project is left out:
 * the tsconfig at the root of a monorepo often takes in every package.
 */
export function programFor(tsconfig: string, files: readonly string[]): ts.Program {
  const { fileNames, options } = readConfig(tsconfig);
  // A tsconfig that only lists references names no files, so a file need not be named to get types.
  const scripts = files.filter((file) => TYPESCRIPT.test(file) || (options.allowJs ?? options.checkJs));
  const program = ts.createProgram([...fileNames.filter((file) => DECLARATIONS.test(file)), ...scripts], options);
  // Binds every file now, so that a project which is too large fails before any of its files is linted.
  program.getTypeChecker();
  return program;
}
