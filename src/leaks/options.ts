import type { JSONSchema } from "@typescript-eslint/utils";
import { NAME } from "../options.js";

export const REPORT_UNPROVEN: JSONSchema.JSONSchema4 = {
  type: "boolean",
  description: "Also report a leak where nothing in the file shows that it matters.",
};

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
  presetOptions: { strict: { reportUnproven: true } },
} as const;
