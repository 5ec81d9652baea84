export * from "./life-cycles.js";
export * from "./promises.js";
export * from "./registrations.js";
export * from "./targets.js";
export * from "./throwing.js";
export * from "./triggers.js";
