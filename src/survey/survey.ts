import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { findFiles } from "./find-files.js";
import { lintAll } from "./lint-all.js";
import { DEFAULT_FORMAT, HELP, parseOptions, UsageError, type Options } from "./options.js";
import { firstLineOf, type Outcome } from "./outcome.js";
import { progressOn, type Output } from "./progress.js";
import { formatOutcome, loadFormatter } from "./report.js";
import { count, summaryOf } from "./summary.js";

export interface Environment {
  /** Where the command was typed. */
  readonly cwd: string;
  /** The root of this project, built. */
  readonly checkout: URL;
  readonly stdout: Output;
  readonly stderr: Output;
  /** npm has already written the script's name to standard output. */
  readonly followsNpmBanner: boolean;
}

const BANNER_ADVICE =
  "npm wrote its banner above this report. To leave it out, use npm start --silent, or --output-file.";

/** A file's shortest plain name: from `cwd` if it is below it. */
function nameFrom(cwd: string, file: string): string {
  const relative = path.relative(cwd, file);
  return relative.split(path.sep)[0] === ".." ? file : relative;
}

async function lintPaths(options: Options, { cwd, checkout, stderr }: Environment): Promise<Outcome> {
  const progress = progressOn(stderr, (file) => nameFrom(cwd, file));
  try {
    progress.show("Looking for files");
    const showsFixtures = options.paths.length === 0;
    const paths = showsFixtures ? [fileURLToPath(new URL("rules", checkout))] : options.paths;
    const { targets, skipped } = await findFiles(paths.map((place) => path.resolve(cwd, place)));
    const wanted = showsFixtures ? targets.filter(({ file }) => path.basename(file) === "incorrect.ts") : targets;
    const outcome = await lintAll(wanted, options, new URL("dist/linter.js", checkout), progress);
    return { ...outcome, skipped: [...skipped, ...outcome.skipped] };
  } finally {
    progress.clear();
  }
}

function writeReport(file: string, report: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, stripVTControlCharacters(report));
  } catch (error) {
    throw new UsageError(`--output-file: ${firstLineOf(error)}`);
  }
}

async function run(options: Options, environment: Environment): Promise<number> {
  const { cwd, checkout, stdout, stderr, followsNpmBanner } = environment;
  const formatter = await loadFormatter(options.format, [cwd, fileURLToPath(checkout)]);
  const outcome = await lintPaths(options, environment);

  const isForPeople = options.format === DEFAULT_FORMAT;
  const formatted = await formatOutcome(formatter, outcome);
  const report = isForPeople && !formatted ? `No findings in ${count(outcome.linted.length, "file")}.` : formatted;
  if (options.outputFile) writeReport(path.resolve(cwd, options.outputFile), `${report}\n`);
  else stdout.write(`${report}\n`);

  stderr.write(`${summaryOf(outcome, options.preset, (file) => nameFrom(cwd, file))}\n`);
  const isPiped = !options.outputFile && !stdout.isTTY;
  if (followsNpmBanner && isPiped && !isForPeople) stderr.write(`${BANNER_ADVICE}\n`);
  return outcome.skipped.some(({ reason }) => reason === "crashed") ? 1 : 0;
}

/** Runs the command, and gives its exit code. */
export async function survey(args: string[], environment: Environment): Promise<number> {
  try {
    const options = parseOptions(args);
    if (!options.help) return await run(options, environment);
    environment.stdout.write(`${HELP}\n`);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    environment.stderr.write(`${error.message}\n`);
    return 2;
  }
}
