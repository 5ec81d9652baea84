import path from "node:path";
import watertight from "../../src/index.ts";
import { createProgram } from "../corpus/lint.js";
import { lintStrictly, PROGRAMS } from "../rules/programs.js";
import { describeFinding } from "./project.js";

const nameOf = ({ name }) => name.replace(path.sep, "-");

/** Enough to trip every rule, for the tests that lint a project many times over. */
export const SAMPLES = PROGRAMS.filter((_, index) => index % 4 === 0);

export const SCRIPTS = PROGRAMS.filter(({ isTypeScript }) => !isTypeScript);

/** The labelled programs as a project's files. */
export function filesOf(programs) {
  const compilerOptions = {
    strict: true,
    target: "es2023",
    module: "preserve",
    moduleDetection: "force",
    lib: ["esnext", "dom"],
    types: ["node"],
  };
  return {
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    ...Object.fromEntries(programs.map((program) => [`src/${nameOf(program)}`, program.text])),
  };
}

/** What the plugin's source finds in them under this checkout's own ESLint. */
export function expectedFindings(programs, { typed }) {
  const program = typed
    ? createProgram(programs.filter(({ isTypeScript }) => isTypeScript).map(({ file }) => file))
    : undefined;
  const findings = programs.flatMap((one) =>
    lintStrictly(one.file, { program: one.isTypeScript ? program : undefined }).map((message) =>
      describeFinding(nameOf(one), message),
    ),
  );
  const silent = Object.keys(watertight.rules).filter(
    (rule) => !findings.some((finding) => finding.includes(`watertight/${rule} `)),
  );
  if ([PROGRAMS, SAMPLES].includes(programs) && silent.length > 0)
    throw new Error(`no sample trips ${silent.join(", ")}`);
  return findings.sort();
}

export const LEAK = `export async function run(signal, work) {
  const stop = () => work.stop();
  signal.addEventListener("abort", stop);
  await work.start();
  signal.removeEventListener("abort", stop);
}
`;

export const MENDED = `export async function run(signal, work) {
  const stop = () => work.stop();
  signal.addEventListener("abort", stop);
  try {
    await work.start();
  } finally {
    signal.removeEventListener("abort", stop);
  }
}
`;
