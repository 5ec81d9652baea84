import { nameWith, setOf } from "./words.js";

/** Globals whose calls and methods do not throw on ordinary input. */
export const SAFE_GLOBALS = setOf(`
  Math Date Number String Boolean Array Object Promise Symbol performance console document parseInt parseFloat isNaN
  setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate queueMicrotask
  requestAnimationFrame cancelAnimationFrame`);

/** Methods that do not throw on ordinary input, whatever they are called on. */
export const SAFE_METHODS = setOf(`
  on once off addListener removeListener removeAllListeners addEventListener removeEventListener prependListener
  dispatchEvent
  push pop shift unshift splice slice concat join includes indexOf has get set add delete clear
  toString trim startsWith endsWith bind then catch finally nextTick unref ref abort cancel pause resume destroy`);

export const isLoggingName = nameWith("console|log|logger|debug|trace|warn|info|metrics|telemetry");

/** Methods after which an object sends no more events and gives no more data. */
export const ENDING_METHODS = setOf(
  "destroy dispose close end terminate kill abort cancel disconnect quit remove stop",
);
