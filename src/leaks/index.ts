export * from "./findings.js";
export * from "./options.js";
export * from "./statements.js";
export * from "./suggestions.js";
export * from "./teardown-edit.js";
export * from "./try-finally.js";
export * from "./wording.js";
