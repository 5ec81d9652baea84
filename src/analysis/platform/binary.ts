import { setOf } from "./words.js";

export const TYPED_ARRAYS = setOf(`
  Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array
  Float16Array Float32Array Float64Array BigInt64Array BigUint64Array`);

export const RAW_BUFFERS = setOf("ArrayBuffer SharedArrayBuffer ArrayBufferLike");
export const BINARY_TYPES = new Set([...TYPED_ARRAYS, ...RAW_BUFFERS, "Buffer", "DataView"]);

/** Functions that cut small results out of a pool that the whole process shares. */
export const POOLED_BUFFER_MAKERS = setOf("Buffer.from Buffer.concat Buffer.allocUnsafe fs.readFileSync");

/** Node pools a buffer that is smaller than this. */
export const POOLING_LIMIT = 4096;

export const NODE_BUFFER = setOf("Buffer");
export const VIEW_TYPES = new Set([...TYPED_ARRAYS, "Buffer", "DataView"]);
