export * from "./listeners.js";
