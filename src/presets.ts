import type { Linter } from "eslint";
import type { Rule } from "./create-rule.js";

type PresetName = "recommended" | "strict";

const SCRIPT = "{js,jsx,cjs,mjs,ts,tsx,cts,mts}";

// Each pattern ends in a script's extension, since a flat config lints every file that any `files` entry matches.
const SHORT_LIVED_FILES = [
  `**/*.{test,tests,spec,e2e,cy,bench,benchmark}.${SCRIPT}`,
  `**/*_{test,spec,bench}.${SCRIPT}`,
  `**/{test,tests,bench,benchmark}.${SCRIPT}`,
  `**/{test,tests,__tests__,__mocks__,spec,e2e,bench,benchmark,benchmarks}/**/*.${SCRIPT}`,
];

function settingsOf(rules: Record<string, Rule>, preset: PresetName): Record<"on" | "off", Linter.RulesRecord> {
  const on: Linter.RulesRecord = {};
  const off: Linter.RulesRecord = {};
  for (const [name, { meta }] of Object.entries(rules)) {
    if (preset === "recommended" && meta.docs.preset === "strict") continue;
    const severity = meta.docs.warns ? "warn" : "error";
    // A severity alone would keep the options of a preset that comes earlier in the configuration.
    const options = meta.docs.presetOptions && (meta.docs.presetOptions[preset] ?? {});
    on[`watertight/${name}`] = options ? [severity, options] : severity;
    if (meta.docs.longRunMemory) off[`watertight/${name}`] = "off";
  }
  return { on, off };
}

export function flatPreset(plugin: object, rules: Record<string, Rule>, preset: PresetName): Linter.Config[] {
  const { on, off } = settingsOf(rules, preset);
  return [
    { name: `watertight/${preset}`, plugins: { watertight: plugin }, rules: on },
    { name: `watertight/${preset}/tests-and-benchmarks`, files: [...SHORT_LIVED_FILES], rules: off },
  ];
}

export function legacyPreset(rules: Record<string, Rule>, preset: PresetName): Linter.LegacyConfig {
  const { on, off } = settingsOf(rules, preset);
  return { plugins: ["watertight"], rules: on, overrides: [{ files: [...SHORT_LIVED_FILES], rules: off }] };
}
