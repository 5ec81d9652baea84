import { execFileSync } from "node:child_process";
import watertight from "../../dist/index.js";
import { lintFile } from "../corpus/lint.js";

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs Node with `args` and gives the JSON that it prints. */
export function inFreshProcess(...args) {
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", cwd: import.meta.dirname }));
}

/** The milliseconds that one lint under the presets spends in the rules, which all work when the program ends. */
export function ruleTime(file, options, presets = ["strict"]) {
  let total = 0;
  const timed = (rule) => ({
    ...rule,
    create: (context) => ({
      "Program:exit"() {
        const start = performance.now();
        rule.create(context)["Program:exit"]();
        total += performance.now() - start;
      },
    }),
  });
  const rules = Object.fromEntries(Object.entries(watertight.rules).map(([name, rule]) => [name, timed(rule)]));
  // Each preset has the rules under its own name, so that one rule can run with the options of both.
  const configs = presets.map((preset) => {
    const settings = Object.entries(watertight.configs[preset][0].rules);
    return {
      plugins: { [preset]: { rules } },
      rules: Object.fromEntries(settings.map(([id, setting]) => [id.replace("watertight", preset), setting])),
    };
  });
  const messages = lintFile(file, configs, options);
  if (messages.some(({ fatal }) => fatal)) throw new Error(`${file}: ${messages[0].message}`);
  return total;
}
