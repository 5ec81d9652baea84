import { readFileSync } from "node:fs";
import path from "node:path";
import watertight from "../../dist/index.js";
import { createProgram, lintFile } from "./lint.js";
import { unpack } from "./packages.js";

/** The findings of `strict` in one file. A file that cannot be parsed is an error, not a clean file. */
function findingsIn(file, options) {
  return lintFile(file, watertight.configs.strict, options).flatMap(({ fatal, ruleId, message, line, endLine }) => {
    if (fatal) throw new Error(`${file}: ${message}`);
    return ruleId ? { rule: ruleId.replace("watertight/", ""), message, line, endLine } : [];
  });
}

function edited(text, edits) {
  const lines = text.split("\n");
  for (const { blank, line, find, put } of edits) {
    if (blank) lines.fill("", blank[0] - 1, blank[1]);
    else lines[line - 1] = lines[line - 1].replace(new RegExp(find), put);
  }
  if (lines.join("\n") === text) throw new Error(`these edits change nothing: ${JSON.stringify(edits)}`);
  return lines.join("\n");
}

function report(faults) {
  const share = (some, mode) => `${some.filter((fault) => fault[mode]).length}/${some.length}`;
  const row = (some) => ({ "found, with types": share(some, "typed"), "found, without": share(some, "untyped") });
  const rules = [...new Set(faults.map(({ rule }) => rule))].sort();
  for (const { package: spec, file, rule, fault } of faults.filter(({ typed }) => !typed))
    console.log(`missed: ${spec}/${file} ${rule}: ${fault}`);
  console.log("Seeded faults");
  console.table({
    ...Object.fromEntries(rules.map((name) => [name, row(faults.filter(({ rule }) => rule === name))])),
    all: row(faults),
  });
}

/** A seeded fault is found when its rule reports a line that it does not report in the untouched file. */
export function seeded() {
  const seeds = JSON.parse(readFileSync(path.join(import.meta.dirname, "seeds.json"), "utf8"));
  const faults = seeds.map((seed) => {
    console.error(`seeding ${seed.package}/${seed.file}`);
    const cwd = unpack(seed.package);
    const file = path.join(cwd, seed.file);
    const text = edited(readFileSync(file, "utf8"), seed.edits);
    const linesOf = (options) =>
      findingsIn(file, { cwd, ...options }).flatMap(({ rule, line }) => (rule === seed.rule ? line : []));
    const isFound = (before, after) => {
      const known = linesOf(before);
      return linesOf({ ...after, text }).some((line) => !known.includes(line));
    };
    return {
      ...seed,
      untyped: isFound({}, {}),
      typed: isFound({ program: createProgram([file]) }, { program: createProgram([file], { [file]: text }) }),
    };
  });
  report(faults);
  return faults.filter(({ typed }) => typed).length < 0.8 * faults.length
    ? ["fewer than 80% of the seeded faults are found"]
    : [];
}
