import { nameEndingWith, nameStartingWith, setOf } from "./words.js";

/** Globals whose calls and methods do not throw on ordinary input. */
export const SAFE_GLOBALS = setOf(`
  Math Date Number String Boolean Array Object Promise Symbol performance console document parseInt parseFloat isNaN
  isFinite setTimeout setInterval setImmediate clearTimeout clearInterval clearImmediate queueMicrotask
  requestAnimationFrame cancelAnimationFrame requestIdleCallback cancelIdleCallback`);

/** Methods that do not throw on ordinary input, whatever they are called on. */
export const SAFE_METHODS = setOf(`
  on once off addListener removeListener removeAllListeners addEventListener removeEventListener prependListener
  prependOnceListener $on $once $off unbind listenTo stopListening
  dispatchEvent click focus blur append appendChild removeChild remove setAttribute
  push pop shift unshift splice slice concat join includes indexOf has get set add delete clear
  toString trim startsWith endsWith bind then catch finally nextTick unref ref abort cancel pause resume destroy`);

/** Node's functions that take no input which could be wrong. */
export const SAFE_FUNCTIONS = setOf(`
  Buffer.alloc Buffer.allocUnsafe crypto.randomUUID process.hrtime process.hrtime.bigint process.uptime process.memoryUsage process.cpuUsage process.exit`);

/** Classes whose constructor throws on input that a program meets in ordinary use. */
export const THROWING_CONSTRUCTORS = setOf("URL RegExp Request Headers WebSocket");

/** An object that logs, and a function that does. A name such as `parseBuildInfo` is neither. */
export const isLoggerName = nameEndingWith("console|log|logger|logging|log service|debug|metrics|telemetry");
export const isLoggingName = nameStartingWith("log|debug|trace|warn|info");

/** Methods after which an object sends no more events and gives no more data. `close` only hides a dialog. */
export const ENDING_METHODS = setOf(
  "destroy dispose close end terminate kill abort cancel disconnect quit remove stop",
);

export const isSleepName = nameEndingWith("sleep|delay|next tick|all settled");

/** Functions that give a promise along with the means to settle it. */
export const isDeferredMaker = nameEndingWith("with resolvers|defer|deferred|deferred promise");
