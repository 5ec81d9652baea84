export * from "./collections.js";
export * from "./counters.js";
export * from "./nesting.js";
export * from "./operations.js";
export * from "./sharing.js";
