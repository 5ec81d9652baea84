import type { JSONSchema } from "@typescript-eslint/utils";
import type { LeakOptions } from "../analysis/obligations/index.js";
import { NAME } from "../options.js";

/** The options that all rules about leaks share. */
export const LEAK_OPTIONS: Record<keyof LeakOptions, JSONSchema.JSONSchema4> = {
  ignoreMinor: { type: "boolean", description: "Leave out the kinds of leak that are mostly harmless." },
  reportUnproven: {
    type: "boolean",
    description: "Also report a leak where nothing in the file shows that it matters.",
  },
};

export const LEAK_DEFAULTS: LeakOptions = { ignoreMinor: false, reportUnproven: false };

export function pairList(description: string): JSONSchema.JSONSchema4 {
  return {
    type: "array",
    description,
    items: {
      type: "object",
      properties: { add: NAME, remove: NAME },
      required: ["add", "remove"],
      additionalProperties: false,
    },
  };
}

/** Where the rules about leaks stand in the presets. */
export const IN_PRESETS = {
  preset: "recommended",
  longRunMemory: true,
  presetOptions: { recommended: { ignoreMinor: true }, strict: { reportUnproven: true } },
} as const;
