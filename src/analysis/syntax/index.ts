export * from "./conditions.js";
export * from "./file.js";
export * from "./graph.js";
export * from "./grouping.js";
export * from "./nodes.js";
export * from "./paths.js";
export * from "./tree.js";
export * from "./variables.js";
