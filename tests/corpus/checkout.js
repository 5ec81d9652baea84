import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import parser from "@typescript-eslint/parser";
import svelteParser from "svelte-eslint-parser";
import vueParser from "vue-eslint-parser";
import { createProgram, lintFile } from "./lint.js";

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const COMPONENT = /\.(?:vue|svelte)$/;

const COMPONENT_PARSERS = [
  { files: ["**/*.vue"], languageOptions: { parser: vueParser, parserOptions: { parser } } },
  { files: ["**/*.svelte"], languageOptions: { parser: svelteParser, parserOptions: { parser } } },
];

/** Gives `use` an empty folder, and removes it afterwards. */
export function inScratchFolder(use) {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "watertight-corpus-")));
  try {
    return use(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** Lints the named files below `root`. A file that does not parse, or that crashes a rule, gives a failure. */
export function lintCheckout(root, names, { configs, types }) {
  const scripts = names.filter((name) => SCRIPT.test(name)).map((name) => path.join(root, name));
  const program = types && scripts.length > 0 ? createProgram(scripts) : undefined;
  const findings = [];
  const failures = [];
  for (const name of names) {
    const file = path.join(root, name);
    const options = { cwd: root, program: program?.getSourceFile(file) && program };
    try {
      for (const { fatal, ruleId, line, message } of lintFile(file, [...COMPONENT_PARSERS, ...configs], options)) {
        if (fatal) failures.push({ file: name, crashed: false, message: message.split("\n")[0] });
        else if (ruleId) findings.push({ file: name, line, rule: ruleId.replace("watertight/", ""), message });
      }
    } catch (error) {
      failures.push({ file: name, crashed: true, message: error.message.split("\n")[0] });
    }
  }
  return { findings, failures };
}
