import { ESLint, type Linter } from "eslint";
import type ts from "typescript";
import watertight from "../../index.js";
import type { Preset } from "../options.js";
import { firstLineOf, type Linted, type Skipped, type Target } from "../outcome.js";
import { parserConfigs } from "./parsers.js";
import { readSource } from "./read-source.js";

const UNDECODABLE = "\uFFFD";

const isOurs = ({ ruleId }: { ruleId: string | null }): boolean => ruleId?.startsWith("watertight/") ?? false;
const isParsingError = ({ fatal, message }: Linter.LintMessage): boolean =>
  fatal === true && message.startsWith("Parsing error");

function createESLint(base: string, preset: Preset, program: ts.Program | undefined): ESLint {
  return new ESLint({
    cwd: base,
    overrideConfigFile: true,
    // Comments in the project may turn on rules of its own.
    ruleFilter: isOurs,
    overrideConfig: [
      ...parserConfigs(program),
      { linterOptions: { reportUnusedDisableDirectives: "off" } },
      ...watertight.configs[preset],
    ],
  });
}

/** Keeps only our findings, as warnings: ESLint also reports each comment that names a plugin it has not loaded. */
function ourWarnings(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages.filter(isOurs).map((message): Linter.LintMessage => ({ ...message, severity: 1 }));
  return {
    ...result,
    messages,
    suppressedMessages: result.suppressedMessages.filter(isOurs),
    errorCount: 0,
    fatalErrorCount: 0,
    warningCount: messages.length,
    source: messages.length > 0 ? result.source : undefined,
  };
}

/** Lints files, with types if they are in `program`. */
export class FileLinter {
  readonly #program: ts.Program | undefined;
  readonly #instances = new Map<string, ESLint>();

  constructor(program?: ts.Program) {
    this.#program = program;
  }

  async lint(target: Target, preset: Preset): Promise<Linted | Skipped> {
    const { file } = target;
    const text = readSource(target);
    if (typeof text !== "string") return text;

    const unfiltered = await this.#lintText(text, target, preset);
    const error = unfiltered.messages.find(isParsingError);
    if (error) {
      const position = error.line ? { line: error.line, column: error.column } : undefined;
      // The parser calls a file in a legacy code page "binary".
      const hint = text.includes(UNDECODABLE) ? " The file is not valid UTF-8." : "";
      return { file, reason: "notParsed", detail: firstLineOf(error.message) + hint, position };
    }

    const result = ourWarnings(unfiltered);
    // The presets differ in options as well as rules, so only a second run can tell. A clean file needs none.
    const mayDiffer = preset === "strict" && result.warningCount > 0;
    const recommended = mayDiffer ? ourWarnings(await this.#lintText(text, target, "recommended")) : result;
    return { file, result, typed: this.#hasTypes(file), findingsOfRecommended: recommended.warningCount };
  }

  #hasTypes(file: string): boolean {
    return this.#program?.getSourceFile(file) !== undefined;
  }

  async #lintText(text: string, { file, base }: Target, preset: Preset): Promise<ESLint.LintResult> {
    const typed = this.#hasTypes(file);
    const key = JSON.stringify([base, preset, typed]);
    const eslint = this.#instances.get(key) ?? createESLint(base, preset, typed ? this.#program : undefined);
    this.#instances.set(key, eslint);
    const [result] = await eslint.lintText(text, { filePath: file });
    if (!result) throw new Error("ESLint gave no result");
    return result;
  }
}
