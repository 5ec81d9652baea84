import { ESLint } from "eslint";
import watertight from "../index.js";
import { UsageError } from "./options.js";
import { firstLineOf, isFailure, REASONS, type Outcome, type Skipped } from "./outcome.js";

/** The results come from another process, and ESLint knows the rules only of results that it made itself. */
class FormatterLoader extends ESLint {
  override getRulesMetaForResults(results: ESLint.LintResult[]): ESLint.LintResultData["rulesMeta"] {
    const messages = results.flatMap((result) => [...result.messages, ...result.suppressedMessages]);
    const reported = new Set(messages.map(({ ruleId }) => ruleId));
    const metas = Object.entries(watertight.rules).map(
      ([name, { meta = {} }]) => [`watertight/${name}`, meta] as const,
    );
    return Object.fromEntries(metas.filter(([ruleId]) => reported.has(ruleId)));
  }
}

/** Finds a formatter as ESLint would from each of `folders` in turn. */
export async function loadFormatter(name: string, folders: readonly string[]): Promise<ESLint.Formatter> {
  for (const cwd of folders) {
    try {
      return await new FormatterLoader({ cwd }).loadFormatter(name);
    } catch (error) {
      if (isNotFound(error)) continue;
      const cause = error instanceof Error ? error.message.split("\n").slice(0, 2).join(" ") : firstLineOf(error);
      throw new UsageError(`--format ${name}: ${cause}`);
    }
  }
  throw new UsageError(
    `No formatter "${name}". Use stylish, json, json-with-metadata or html, or install its package.`,
  );
}

function isNotFound(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "ERR_MODULE_NOT_FOUND";
}

/** So that a reader of the report alone does not take the file for clean. */
function asWarning({ file, reason, detail, position }: Skipped): ESLint.LintResult {
  const message = `Not linted: ${detail ?? REASONS[reason]}`;
  return {
    filePath: file,
    messages: [{ ruleId: null, severity: 1, message, line: 1, column: 1, ...position }],
    suppressedMessages: [],
    errorCount: 0,
    fatalErrorCount: 0,
    warningCount: 1,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
    usedDeprecatedRules: [],
  };
}

export async function formatOutcome(formatter: ESLint.Formatter, { linted, skipped }: Outcome): Promise<string> {
  const results = [...linted.map(({ result }) => result), ...skipped.filter(isFailure).map(asWarning)];
  try {
    return await formatter.format(results);
  } catch (error) {
    throw new UsageError(`The formatter failed: ${firstLineOf(error)}`);
  }
}
