import { createRequire } from "node:module";
import type { ESLint, Linter, Rule } from "eslint";
import { rules as definitions } from "../rules/index.js";
import { flatPreset, legacyPreset } from "./presets.js";

export interface WatertightPlugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: {
    recommended: Linter.Config[];
    strict: Linter.Config[];
    "legacy-recommended": Linter.LegacyConfig;
    "legacy-strict": Linter.LegacyConfig;
  };
}

const { name, version } = createRequire(import.meta.url)("../package.json") as { name: string; version: string };

// typescript-eslint's rule type is not assignable to ESLint's own, and the flat presets must hold the plugin itself.
const plugin: WatertightPlugin = {
  meta: { name, version, namespace: "watertight" },
  rules: definitions,
} as unknown as WatertightPlugin;

plugin.configs = {
  recommended: flatPreset(plugin, definitions, "recommended"),
  strict: flatPreset(plugin, definitions, "strict"),
  "legacy-recommended": legacyPreset(definitions, "recommended"),
  "legacy-strict": legacyPreset(definitions, "strict"),
};

export default plugin;
/** @internal Lets `require()` return the plugin. Left out of the types, which TypeScript before 5.6 could not parse. */
export { plugin as "module.exports" };
