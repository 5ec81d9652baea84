import { readFileSync } from "node:fs";
import path from "node:path";
import watertight from "../../dist/index.js";
import { createProgram, lintFile } from "./lint.js";
import { CORPUS, scriptsBelow, unpack } from "./packages.js";

export function readList(name) {
  return JSON.parse(readFileSync(path.join(import.meta.dirname, name), "utf8"));
}

/** The findings of `strict` in one file. A file that cannot be parsed is an error, not a clean file. */
export function findingsIn(file, options) {
  return lintFile(file, watertight.configs.strict, options).flatMap(({ fatal, ruleId, message, line, endLine }) => {
    if (fatal) throw new Error(`${file}: ${message}`);
    return ruleId ? { rule: ruleId.replace("watertight/", ""), message, line, endLine } : [];
  });
}

/** Every finding in the corpus, with the modes that give it, and the number of lines linted. */
export function lintCorpus() {
  const findings = new Map();
  let lines = 0;
  for (const [spec, source] of Object.entries(CORPUS)) {
    console.error(`linting ${spec}`);
    const cwd = unpack(spec);
    const files = scriptsBelow(path.join(cwd, source));
    const programs = { typed: createProgram(files), untyped: undefined };
    for (const file of files) {
      const text = readFileSync(file, "utf8");
      lines += text.split("\n").length;
      for (const [mode, program] of Object.entries(programs)) {
        for (const found of findingsIn(file, { program, cwd, text })) {
          const finding = { package: spec, file: path.relative(cwd, file), ...found };
          findings.set(keyOf(finding), { ...findings.get(keyOf(finding)), ...finding, [mode]: true });
        }
      }
    }
  }
  return { findings: [...findings.values()], lines };
}

export function keyOf({ package: spec, file, line, rule }) {
  return `${spec}/${file}:${line} ${rule}`;
}
