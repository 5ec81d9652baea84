export * from "./bounds.js";
export * from "./measured.js";
export * from "./pumps.js";
export * from "./senders.js";
export * from "./streams.js";
export * from "./upstream.js";
