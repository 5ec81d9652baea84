import { nameEndingWith, nameStartingWith, nameWith, setOf } from "./words.js";

export const TYPED_ARRAYS = setOf(`
  Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float16Array Float32Array Float64Array BigInt64Array BigUint64Array`);

export const RAW_BUFFERS = setOf("ArrayBuffer SharedArrayBuffer ArrayBufferLike");
export const NODE_BUFFER = setOf("Buffer");
export const VIEW_TYPES = new Set([...TYPED_ARRAYS, ...NODE_BUFFER, "DataView", "ArrayBufferView"]);
export const BINARY_TYPES = new Set([...VIEW_TYPES, ...RAW_BUFFERS]);

/** Views that may start at any byte, and whose length is counted in bytes. */
export const BYTE_VIEWS = setOf("Int8Array Uint8Array Uint8ClampedArray DataView Buffer.from");

/** Arrays that cannot hold -1. */
export const UNSIGNED_ARRAYS = setOf("Uint8Array Uint8ClampedArray Uint16Array Uint32Array Buffer");

/** The narrow arrays in which the highest unsigned value turns into -1, with their width in bits. */
export const SIGNED_ARRAY_WIDTHS: ReadonlyMap<string, number> = new Map([
  ["Int8Array", 8],
  ["Int16Array", 16],
]);

/** Methods that work in place, and return the array itself. */
export const IN_PLACE_METHODS = setOf("fill reverse sort copyWithin valueOf swap16 swap32 swap64");

/** Methods that return a part of the same memory: of any typed array, and of a `Buffer`. */
export const PART_METHODS = setOf("subarray");
export const BUFFER_PART_METHODS = setOf("subarray slice");

/** Functions that make a buffer of a given size. */
export const BUFFER_ALLOCATORS = setOf("Buffer.alloc Buffer.allocUnsafe Buffer.allocUnsafeSlow");

/** Functions whose short results are part of a larger block: the process's pool, or for `zlib` one never cleared. */
export const POOLED_BUFFER_MAKERS = setOf(`
  Buffer Buffer.from Buffer.concat Buffer.allocUnsafe Buffer.copyBytesFrom fs.readFileSync
  zlib.deflateSync zlib.deflateRawSync zlib.gzipSync zlib.brotliCompressSync
  zlib.inflateSync zlib.inflateRawSync zlib.gunzipSync zlib.unzipSync zlib.brotliDecompressSync`);

/** Node pools a buffer that is smaller than this. */
export const POOLING_LIMIT = 4096;

/** Tests that a value is a view of some kind. */
export const VIEW_TESTS = setOf("ArrayBuffer.isView Buffer.isBuffer util.types.isTypedArray util.types.isUint8Array");

export const isTypeTestName = nameStartingWith("is");

export const isRawBufferName = (name: string): boolean => name === "buffer" || isArrayBufferName(name);
const isArrayBufferName = nameEndingWith("array buffer");

export const isOffsetName = nameEndingWith("offset");
export const isByteWriterName = (name: string): boolean => name.startsWith("write") || name.startsWith("set");
export const isByteAccessorName = (name: string): boolean => /^[gs]et(?:Big)?(?:Int|Uint|Float)\d+$/.test(name);

/** Functions whose name promises shared memory, and parameters by which a caller asks for it. */
export const isViewName = nameWith(
  "view|peek|subarray|shared|unsafe\\w*|borrow|alloc\\w*|reserve|mutable|no copy|zero copy",
);
export const isCopyChoiceName = nameWith("copy|clone|view|shared|unsafe");

/** Types that let a caller read bytes and not write them. */
export const isReadOnlyTypeName = nameStartingWith("(?:deep )?readonly|array like|iterable|immutable");
export const NARROWING_UTILITY_TYPES = setOf("Omit Pick");
