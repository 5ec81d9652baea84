export * from "./findings.js";
export * from "./options.js";
export * from "./suggestions.js";
export * from "./wording.js";
