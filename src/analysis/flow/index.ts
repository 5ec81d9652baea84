export * from "./promises.js";
export * from "./throwing.js";
