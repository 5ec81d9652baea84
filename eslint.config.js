import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import watertight from "./dist/index.js";

/** The folders of `src/analysis`, in order. Each imports only from those before it, and only through their entries. */
const LAYERS = ["syntax", "platform", "values", "flow", "collections", "streams", "obligations"];

const forbid = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });
const pastTheEntry = {
  regex: `(?:^|/)(?:${LAYERS.join("|")})/(?!index\\.js$)`,
  message: "Import a layer through its index.js.",
};

const importOrder = [
  forbid(["src/**/*.ts"], pastTheEntry),
  forbid(["rules/*/*.ts"], pastTheEntry, { regex: "^\\.\\./[^.]", message: "No rule imports another." }),
  ...LAYERS.map((layer, position) =>
    forbid([`src/analysis/${layer}/**/*.ts`], pastTheEntry, {
      regex: `\\.\\./(?:${[...LAYERS.slice(position), "rules"].join("|")})/|\\.\\./\\.\\./[^/]+$`,
      message: `${layer}/ may import only from the layers before it.`,
    }),
  ),
];

export default defineConfig([
  // The labelled programs are test data: half of them are faulty on purpose.
  globalIgnores(["dist", "coverage", ".cache", "tests/rules/programs"]),
  js.configs.recommended,
  watertight.configs.strict,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Node types are compared as strings: importing their enum would load all of @typescript-eslint/utils.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  {
    files: ["rules/*/rule.ts"],
    extends: [eslintPlugin.configs.recommended],
    // These look for `context.report` calls, and the rules here yield their findings instead.
    rules: { "eslint-plugin/no-unused-message-ids": "off", "eslint-plugin/require-meta-has-suggestions": "off" },
  },
  importOrder,
  // The fixture tests require each of these to trip its own rule, and no other.
  ...Object.keys(watertight.rules).map((rule) => ({
    files: [`rules/${rule}/fixture/incorrect.ts`],
    rules: { [`watertight/${rule}`]: "off" },
  })),
]);
