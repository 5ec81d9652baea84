import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import parser from "@typescript-eslint/parser";
import { ESLint, type Linter } from "eslint";
import ts from "typescript";
import watertight from "../index.js";

const SCRIPT = /(?<!\.min|\.bundle)\.(?:[cm]?[jt]s|[jt]sx)$/;
const BUILD_OUTPUT = /^(?:node_modules|dist|build|out|coverage|vendor|\..+)$/;

function scriptsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return BUILD_OUTPUT.test(entry.name) ? [] : scriptsIn(file);
    return entry.isFile() && SCRIPT.test(entry.name) ? file : [];
  });
}

/** A tsconfig that cannot be read gives nothing, and its files are linted without types. */
function readConfig(tsconfig: string): ts.ParsedCommandLine | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => undefined };
  return ts.getParsedCommandLineOfConfigFile(tsconfig, { noEmit: true }, host);
}

async function lint(folder: string, files: string[], program: ts.Program | undefined): Promise<ESLint.LintResult[]> {
  const eslint = new ESLint({
    cwd: folder,
    overrideConfigFile: true,
    // Comments in the project may turn on rules of its own.
    ruleFilter: ({ ruleId }) => ruleId.startsWith("watertight/"),
    overrideConfig: [
      {
        files: ["**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}"],
        languageOptions: { parser, parserOptions: { programs: program && [program] } },
        linterOptions: { reportUnusedDisableDirectives: "off" },
      },
      ...watertight.configs.strict,
    ],
  });
  return eslint.lintFiles(files);
}

/** ESLint reports each comment that names a rule of a plugin that it has not loaded. */
function asWarnings(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages
    .filter(
      ({ ruleId, message, fatal }) =>
        (ruleId?.startsWith("watertight/") ?? false) || (fatal && message.startsWith("Parsing error")),
    )
    .map((message): Linter.LintMessage => ({ ...message, severity: 1, fatal: undefined }));
  return { ...result, messages, errorCount: 0, fatalErrorCount: 0, warningCount: messages.length };
}

/** Lints the scripts below `folder` under the `strict` preset, each with the types of its nearest tsconfig. */
export async function lintFolder(
  folder: string,
  include: (file: string) => boolean = () => true,
): Promise<ESLint.LintResult[]> {
  const byConfig = new Map<string | undefined, string[]>();
  for (const file of scriptsIn(folder).filter(include)) {
    const tsconfig = ts.findConfigFile(path.dirname(file), existsSync);
    byConfig.set(tsconfig, [...(byConfig.get(tsconfig) ?? []), file]);
  }
  const results: ESLint.LintResult[] = [];
  for (const [tsconfig, files] of byConfig) {
    const config = tsconfig ? readConfig(tsconfig) : undefined;
    // A tsconfig that only lists references names no files, so the scripts found here are added to it.
    const roots = [...(config?.fileNames ?? []), ...files.filter((file) => /\.[cm]?tsx?$/.test(file))];
    const program = config && ts.createProgram(roots, config.options);
    const typed = new Set(files.filter((file) => program?.getSourceFile(file)));
    const untyped = files.filter((file) => !typed.has(file));
    if (typed.size > 0) results.push(...(await lint(folder, [...typed], program)));
    if (untyped.length > 0) results.push(...(await lint(folder, untyped, undefined)));
  }
  return results.map(asWarnings).sort((a, b) => a.filePath.localeCompare(b.filePath));
}
