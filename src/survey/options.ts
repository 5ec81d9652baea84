import { parseArgs } from "node:util";

export type Preset = "recommended" | "strict";

export interface Options {
  readonly paths: readonly string[];
  readonly preset: Preset;
  readonly format: string;
  readonly outputFile: string | undefined;
  readonly types: boolean;
  /** The limit on the linting process's heap, in megabytes. */
  readonly maxMemory: number;
  readonly help: boolean;
}

/** A mistake in the command. Its message is all that the user sees. */
export class UsageError extends Error {}

export const DEFAULT_FORMAT = "stylish";
/** Leaves room under 2 GB for what is not heap, and for the process that reports. */
const DEFAULT_MEMORY = 1400;
/** ESLint, the compiler and the parsers need this much to load. */
const LEAST_MEMORY = 128;

export const HELP = `Usage: npm start -- [options] [file or folder...]

Lints JavaScript, TypeScript, Vue and Svelte files, with no configuration.
With no file or folder, it lints the faulty fixtures, to show each rule's finding.

  --preset <name>           strict (the default) or recommended
  -f, --format <name>       any ESLint formatter, by name or path (default: ${DEFAULT_FORMAT})
  -o, --output-file <file>  write the findings to a file
  --no-types                read no tsconfig.json: faster, and finds a little less
  --max-memory <megabytes>  a project that needs more is linted without types (default: ${String(DEFAULT_MEMORY)})
  -h, --help                show this text

Findings go to standard output, progress and the summary to standard error.
To pipe the findings, silence npm's own banner: npm start --silent -- --format json src
Exit code: 0 with or without findings, 1 if linting a file crashed, 2 for a wrong command.`;

const FLAGS = {
  preset: { type: "string", default: "strict" },
  format: { type: "string", short: "f", default: DEFAULT_FORMAT },
  "output-file": { type: "string", short: "o" },
  "no-types": { type: "boolean", default: false },
  "max-memory": { type: "string", default: String(DEFAULT_MEMORY) },
  help: { type: "boolean", short: "h", default: false },
} as const;

/** Node's own messages for these mistakes run to several sentences. */
function checkFlags(args: string[]): void {
  const types = new Map(Object.entries(FLAGS).map(([name, { type }]) => [name, type]));
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const type = types.get(token.name);
    const lacksValue = !token.value || (!token.inlineValue && token.value.startsWith("-"));
    if (!type) throw new UsageError(`Unknown option ${token.rawName}. See npm start -- --help.`);
    if (type === "string" && lacksValue) throw new UsageError(`${token.rawName} needs a value.`);
    if (type === "boolean" && token.inlineValue) throw new UsageError(`${token.rawName} takes no value.`);
  }
}

export function parseOptions(args: string[]): Options {
  checkFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const { preset, format, help } = values;
  if (preset !== "strict" && preset !== "recommended")
    throw new UsageError(`--preset is strict or recommended, not "${preset}".`);
  const maxMemory = Number(values["max-memory"]);
  if (!Number.isSafeInteger(maxMemory) || maxMemory < LEAST_MEMORY)
    throw new UsageError(`--max-memory is a number of megabytes, ${String(LEAST_MEMORY)} or more.`);
  const outputFile = values["output-file"];
  return { paths: positionals, preset, format, outputFile, types: !values["no-types"], maxMemory, help };
}
