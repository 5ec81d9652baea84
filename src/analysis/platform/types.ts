import { BINARY_TYPES } from "./binary.js";
import { ARRAYS, MAPS, SETS } from "./collections.js";
import { isClassName, nameEndingWith, setOf } from "./words.js";

export const BOXES = setOf("String Number Boolean BigInt");

export const GLOBAL_CLASSES = new Set([
  ...BINARY_TYPES,
  ...BOXES,
  ...ARRAYS,
  ...MAPS,
  ...SETS,
  ...setOf(`
    Date RegExp URL URLSearchParams Promise PromiseLike WeakRef Record Iterable AsyncIterable AsyncIterableIterator
    AsyncGenerator ArrayLike Node Document Window EventTarget ShadowRoot DocumentFragment Text Range AbortSignal
    AbortController Request Response Headers Blob File FormData WebSocket Worker MessagePort XMLHttpRequest FileReader
    ReadableStream WritableStream ReadableStreamDefaultReader NodeList NodeListOf HTMLCollection HTMLCollectionOf
    ReadableStreamBYOBReader TransformStream CompressionStream DecompressionStream TextDecoder TextEncoder`),
]);

/** The classes and interfaces of each namespace. Their other types are mostly unions of strings. */
export const NAMESPACED_CLASSES = new Set([
  ...under("Temporal", "Instant ZonedDateTime PlainDate PlainTime PlainDateTime PlainYearMonth PlainMonthDay Duration"),
  ...under(
    "Intl",
    "Collator DateTimeFormat DisplayNames ListFormat Locale NumberFormat PluralRules RelativeTimeFormat Segmenter",
  ),
  ...under(
    "NodeJS",
    `EventEmitter Timeout Timer Immediate Process ProcessEnv ErrnoException Dict ReadOnlyDict Module Socket
    ReadableStream WritableStream ReadWriteStream ReadStream WriteStream`,
  ),
]);

const UNIONS_NAMED_LIKE_CLASSES = setOf("SanitizerElement EndOfStreamError");

/** Whether a global type name is known to be that of objects. */
export function isGlobalClass(name: string): boolean {
  if (GLOBAL_CLASSES.has(name) || NAMESPACED_CLASSES.has(name)) return true;
  return /(?:Element|Event|Error)$/.test(name) && !UNIONS_NAMED_LIKE_CLASSES.has(name);
}

export const NODE_MODULES = setOf(
  "buffer url fs net tls http https http2 stream events readline child_process worker_threads tty zlib dgram",
);

const isUnionName = nameEndingWith(
  "like|encoding|mode|options?|type|state|version|position|direction|serializable|descriptor|header|null|pipe|named",
);

/** Whether a type that one of Node's modules exports is that of objects. They also export unions, such as `PathLike`. */
export function isNodeClass(name: string): boolean {
  return isClassName(name) && !isUnionName(name);
}

/** Utility types that leave the kind of their argument as it is. */
export const SAME_AS_ARGUMENT = setOf("Readonly NonNullable");

/** Functions that return their first argument. */
export const RETURN_THEIR_ARGUMENT = setOf("Object.freeze Object.seal crypto.getRandomValues");

/** Methods of a string or binary type that give the same type. */
export const SEQUENCE_KEEPERS = setOf("slice subarray concat fill replace swap16 swap32 swap64");

/** After these, `digest()` gives a `Buffer`. */
export const DIGEST_MAKERS = setOf("createHash createHmac");

/** React passes the earlier or the next props first to these. */
export const PROPS_HOOKS = setOf(`
  componentDidUpdate componentWillUpdate componentWillReceiveProps shouldComponentUpdate getSnapshotBeforeUpdate
  getDerivedStateFromProps UNSAFE_componentWillUpdate UNSAFE_componentWillReceiveProps`);
export const isPropsName = nameEndingWith("props");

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
    Buffer.of Buffer.copyBytesFrom crypto.pbkdf2Sync crypto.scryptSync
    zlib.deflateSync zlib.deflateRawSync zlib.gzipSync zlib.brotliCompressSync
    zlib.inflateSync zlib.inflateRawSync zlib.gunzipSync zlib.unzipSync zlib.brotliDecompressSync`,
  ArrayBuffer: "crypto.hkdfSync",
  Array: "Array Array.from Array.of Object.keys Object.values Object.entries",
  Object: "Object.create Object.fromEntries",
  Stats: "fs.statSync fs.lstatSync fs.fstatSync fs.stat fs.lstat fs.promises.stat fs.promises.lstat",
  URL: "url.pathToFileURL",
  Element: "document.createElement document.querySelector document.getElementById",
  string: "String JSON.stringify String.fromCharCode String.fromCodePoint encodeURIComponent",
  number: "Number parseInt parseFloat Date.now Buffer.byteLength performance.now",
  boolean: "Boolean",
  symbol: "Symbol Symbol.for",
});

/** What methods return, by `Type.method`; a bare name holds whatever it is called on. */
export const RESULT_OF_METHOD = table({
  string: `toString toLowerCase toUpperCase trim trimStart trimEnd padStart padEnd charAt substring substr join
    toISOString toFixed TextDecoder.decode`,
  Uint8Array: "TextEncoder.encode",
  number: "indexOf lastIndexOf findIndex getTime charCodeAt codePointAt",
  boolean: "includes has startsWith endsWith test",
  Array: "split",
});

/** The types of the platform's members, by `Type.member`; a bare name holds on every type. */
export const TYPE_OF_MEMBER = table({
  number: "length byteLength byteOffset",
  Date: "Stats.mtime Stats.ctime Stats.atime Stats.birthtime",
});

/** Matches the text of every file in which syntax alone can show a value of one of `types`. */
export function signsOfTypes(types: Iterable<string>, otherSigns: Iterable<string> = []): RegExp {
  const names = new Set(types);
  const givers = [...RESULT_OF_FUNCTION, ...RESULT_OF_METHOD, ...TYPE_OF_MEMBER]
    .filter(([giver, type]) => names.has(type) && !names.has(giver.slice(0, giver.indexOf("."))))
    .map(([giver]) => giver.slice(giver.lastIndexOf(".") + 1));
  const buffers = names.has("Buffer") ? [...DIGEST_MAKERS, "readFileSync"] : [];
  return new RegExp(`\\b(?:${[...names, ...givers, ...buffers, ...otherSigns].join("|")})\\b`);
}

function under(namespace: string, names: string): string[] {
  return [...setOf(names)].map((name) => `${namespace}.${name}`);
}

function table(namesByType: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(namesByType).flatMap(([type, names]) => [...setOf(names)].map((name) => [name, type])));
}
