import type { ESLint } from "eslint";

/** A file to lint. */
export interface Target {
  readonly file: string;
  /** The folder that the user named, or that holds the file they named. The presets' patterns start here. */
  readonly base: string;
  /** A file that the user named is linted even if it looks minified. */
  readonly named: boolean;
}

export interface Linted {
  readonly file: string;
  readonly result: ESLint.LintResult;
  readonly typed: boolean;
  readonly findingsOfRecommended: number;
}

/** Why a file is left out on purpose. */
const EXCLUSIONS = {
  ignored: "ignored by .gitignore",
  built: "in a folder of built or vendored code",
  minified: "minified or bundled",
  unknownKind: "not JavaScript, TypeScript, Vue or Svelte",
};

/** Why a file that should have been linted was not. */
const FAILURES = {
  unreadable: "could not be read",
  utf16: "encoded as UTF-16, and ESLint reads only UTF-8",
  notParsed: "not parsed",
  tooLarge: "too large for --max-memory",
  crashed: "linting crashed",
};

export const REASONS = { ...EXCLUSIONS, ...FAILURES };

export interface Skipped {
  readonly file: string;
  readonly reason: keyof typeof REASONS;
  readonly detail?: string;
  readonly position?: { readonly line: number; readonly column: number };
}

export const isFailure = ({ reason }: Skipped): boolean => reason in FAILURES;

/** A TypeScript project whose files, or the last of them, were linted without types. */
interface ProjectWithoutTypes {
  readonly tsconfig: string;
  readonly why: string;
}

export interface Outcome {
  readonly linted: Linted[];
  readonly skipped: Skipped[];
  readonly projectsWithoutTypes: ProjectWithoutTypes[];
}

export function firstLineOf(error: unknown): string {
  const [line = ""] = (error instanceof Error ? error.message : String(error)).split("\n");
  return line;
}
