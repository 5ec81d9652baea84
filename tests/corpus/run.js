import path from "node:path";
import { parseArgs } from "node:util";
import watertight from "../../dist/index.js";
import { FIELD_PARTS, runFieldPart } from "./field.js";
import { seeded } from "./seeded.js";

const HELP = `Usage: npm run corpus -- [part...] [options]

Parts that read git clones (with no part: applications and fixes):
  applications  findings in whole applications, against their verdicts; under recommended, without types
  fixes         leak fixes after which a rule reports less than before; under strict, with types
  other-fixes   the same for fixes of other faults, which were sought by kind

  --clones <folder>    holds a clone of each repository, bare or not, in a folder owner+name
  --sample <number>    only the rows of this sample
  --list               a tab-separated line for each finding or fix
  --preset <name>      recommended or strict
  --types, --no-types  lint with or without types

A part that downloads packages:
  seeded        safeguards in published packages, undone one at a time`;

const PACKAGE_PARTS = { seeded };
const OPTIONS = {
  clones: { type: "string" },
  sample: { type: "string" },
  list: { type: "boolean" },
  preset: { type: "string" },
  types: { type: "boolean" },
  help: { type: "boolean" },
};

function parseCommand() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true, allowNegative: true });
  const parts = positionals.length > 0 ? positionals : ["applications", "fixes"];
  if (values.help) return { parts, options: values };
  const known = Object.keys({ ...FIELD_PARTS, ...PACKAGE_PARTS });
  for (const part of parts) {
    if (!known.includes(part)) throw new Error(`No part named "${part}". The parts are: ${known.join(", ")}.`);
    if (part in FIELD_PARTS && !values.clones)
      throw new Error(`${part} needs --clones <folder>. Name an empty folder to see the commands that fill it.`);
  }
  if (![undefined, "recommended", "strict"].includes(values.preset))
    throw new Error(`--preset is strict or recommended, not "${values.preset}".`);
  return { parts, options: values };
}

function runPart(part, options) {
  if (part in PACKAGE_PARTS) return PACKAGE_PARTS[part]();
  const { report, complaints } = runFieldPart(part, watertight, {
    ...options,
    tables: import.meta.dirname,
    // npm runs scripts in the package's root, and says in INIT_CWD where the command was typed.
    clones: path.resolve(process.env.INIT_CWD ?? ".", options.clones),
    onProgress: (what) => console.error(`linting ${what}`),
  });
  console.log(`${report}\n`);
  return complaints;
}

let command;
try {
  command = parseCommand();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

if (command.options.help) console.log(HELP);
else {
  for (const part of command.parts) {
    const complaints = runPart(part, command.options);
    for (const complaint of complaints) console.error(complaint);
    if (complaints.length > 0) process.exitCode = 1;
  }
}
