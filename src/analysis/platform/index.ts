export * from "./binary.js";
export * from "./collections.js";
export * from "./effects.js";
export * from "./equality.js";
export * from "./events.js";
export * from "./streams.js";
export * from "./types.js";
export * from "./words.js";
