export * from "./streams.js";
