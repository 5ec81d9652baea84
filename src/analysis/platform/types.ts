import { BINARY_TYPES } from "./binary.js";
import { ARRAYS, MAPS, SETS } from "./collections.js";
import { setOf } from "./words.js";

export const BOXES = setOf("String Number Boolean BigInt");

const GLOBAL_CLASSES = new Set([
  ...BINARY_TYPES,
  ...BOXES,
  ...ARRAYS,
  ...MAPS,
  ...SETS,
  ...setOf(`
    Date RegExp URL URLSearchParams Promise PromiseLike WeakRef Record Iterable AsyncIterable AsyncIterableIterator
    AsyncGenerator ArrayLike Node Document Window EventTarget ShadowRoot DocumentFragment Text Range AbortSignal
    AbortController Request Response Headers Blob File FormData WebSocket Worker MessagePort XMLHttpRequest FileReader
    ReadableStream WritableStream ReadableStreamDefaultReader NodeList NodeListOf HTMLCollection HTMLCollectionOf`),
]);

/** Whether a global type name is known to be that of objects. */
export function isGlobalClass(name: string): boolean {
  return GLOBAL_CLASSES.has(name) || /(?:Element|Event|Error)$|^(?:Temporal|Intl|NodeJS)\./.test(name);
}

/** The name for a project's own type, kept apart from a global class that it shadows. */
export function ownTypeName(name: string): string {
  return GLOBAL_CLASSES.has(name) ? `own ${name}` : name;
}

/** The types that the platform's functions pass to their callback, by position. */
export const CALLBACK_PARAMETERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["fs.watchFile", ["Stats", "Stats"]],
  ...["fs.stat", "fs.lstat", "fs.fstat"].map((name): [string, string[]] => [name, ["Error", "Stats"]]),
]);

/** What the platform's functions return, by dotted name. */
export const RESULT_OF_FUNCTION = table({
  Buffer: `Buffer.from Buffer.concat Buffer.alloc Buffer.allocUnsafe Buffer.allocUnsafeSlow crypto.randomBytes
    crypto.pbkdf2Sync crypto.scryptSync`,
  Array: "Array Array.from Array.of Object.keys Object.values Object.entries",
  Object: "Object.create Object.fromEntries",
  Stats: "fs.statSync fs.lstatSync fs.fstatSync fs.stat fs.lstat fs.promises.stat",
  URL: "url.pathToFileURL",
  Element: "document.createElement document.querySelector document.getElementById",
  string: "String JSON.stringify String.fromCharCode String.fromCodePoint encodeURIComponent",
  number: "Number parseInt parseFloat Date.now Buffer.byteLength performance.now",
  boolean: "Boolean",
  symbol: "Symbol Symbol.for",
});

/** What methods of these names return, whatever they are called on. */
export const RESULT_OF_METHOD = table({
  string:
    "toString toLowerCase toUpperCase trim trimStart trimEnd charAt substring substr join toISOString toFixed decode",
  number: "indexOf lastIndexOf findIndex getTime charCodeAt codePointAt",
  boolean: "includes has startsWith endsWith test",
  Array: "split",
});

/** The types of the platform's members, by `Type.member`; a bare name holds on every type. */
export const TYPE_OF_MEMBER = table({
  number: "length byteLength byteOffset",
  Date: "Stats.mtime Stats.ctime Stats.atime Stats.birthtime",
});

function table(namesByType: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(namesByType).flatMap(([type, names]) => [...setOf(names)].map((name) => [name, type])));
}
