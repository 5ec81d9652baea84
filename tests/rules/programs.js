import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import watertight from "../../src/index.ts";
import { lintFile } from "../corpus/lint.js";

const FOLDER = path.join(import.meta.dirname, "programs");

/**
 * The model-labelled programs. A `bad-*` one ends each faulty line in `// expect`, and any other fair place for that
 * finding in `// or-here`; a `good-*` one gets no finding. `// needs types` marks a fault that syntax cannot show.
 * A first line `// preset: <name>` runs the rule on that preset's options.
 */
export const PROGRAMS = readdirSync(FOLDER, { recursive: true })
  .filter((name) => /\.[jt]sx?$/.test(name))
  .sort()
  .map((name) => {
    const file = path.join(FOLDER, name);
    const text = readFileSync(file, "utf8");
    const marked = (marker) => text.split("\n").flatMap((line, i) => (line.trimEnd().endsWith(marker) ? i + 1 : []));
    return {
      name,
      file,
      text,
      rule: path.dirname(name),
      isTypeScript: /\.tsx?$/.test(name),
      needsTypes: text.includes("// needs types"),
      expected: marked("// expect"),
      alternatives: marked("// or-here"),
    };
  });

/** Lints with one rule, on its defaults or on the options of the preset that the text names. */
export function lintWith(rule, file, options) {
  const id = `watertight/${rule}`;
  const preset = /^\/\/ preset: (\w+)/.exec(options?.text ?? readFileSync(file, "utf8"))?.[1];
  const setting = preset ? watertight.configs[preset][0].rules[id] : "error";
  return lintFile(file, [{ plugins: { watertight }, rules: { [id]: setting } }], options);
}

/** Lints with every rule, as `strict` does outside test folders. */
export function lintStrictly(file, options) {
  return lintFile(file, watertight.configs.strict.slice(0, 1), options);
}
