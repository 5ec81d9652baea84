import type { Rule } from "../src/create-rule.js";

export const rules: Record<string, Rule> = {};
