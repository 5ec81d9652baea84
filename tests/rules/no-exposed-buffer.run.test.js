import { testSuggestions } from "./run-suggestions.js";

testSuggestions("no-exposed-buffer", [
  {
    name: "write-through-view.ts",
    text: `
      export function stamp(frame: Buffer, id: number): void {
        new DataView(frame.buffer).setUint32(0, id);
      }
      export const run = () => { const b = Buffer.alloc(4); stamp(b, 258); return [...b]; };`,
    before: [0, 0, 1, 2],
    after: [[0, 0, 1, 2]],
  },
  {
    name: "getter-used-inside.ts",
    text: `
      export class Canvas {
        #pixels = new Uint8Array(4);
        get pixels(): Uint8Array {
          return this.#pixels;
        }
        paint(index: number, shade: number): void {
          this.pixels[index] = shade;
        }
        shadeAt(index: number): number {
          return this.#pixels[index];
        }
      }
      export const run = () => { const c = new Canvas(); c.paint(1, 9); return c.shadeAt(1); };`,
    before: 9,
    after: [],
  },
  {
    name: "offset-later.ts",
    text: `
      export function lengthOf(header: Buffer): number {
        return new DataView(header.buffer).getUint32(header.byteOffset);
      }
      export const run = () => { Buffer.from("pad"); return lengthOf(Buffer.from([0, 0, 1, 2])); };`,
    findings: 0,
    before: 258,
    after: [],
  },
  {
    name: "js-null-first.js",
    text: `
      export class Lazy {
        #bytes = null;
        fill() {
          this.#bytes = Buffer.alloc(4);
          this.#bytes[0] = 1;
        }
        get bytes() {
          return this.#bytes;
        }
      }
      export const run = () => new Lazy().bytes;`,
    before: null,
    after: [],
  },
  {
    name: "js-unset.js",
    text: `
      export class Lazy {
        #bytes;
        fill() {
          this.#bytes = Buffer.alloc(4);
          this.#bytes[0] = 1;
        }
        get bytes() {
          return this.#bytes;
        }
      }
      export const run = () => new Lazy().bytes;`,
    before: undefined,
    after: [],
  },
  {
    name: "part-of-an-array.ts",
    text: `
      export const first = (bytes: Uint8Array) => new DataView(bytes.buffer).getUint8(0);
      export const run = () => first(Uint8Array.of(1, 2).subarray(1));`,
    before: 1,
    after: [2],
  },
  {
    name: "floats-are-no-bytes.ts",
    text: `
      export const raw = (floats: Float32Array) => floats.buffer;
      export const run = () => raw(new Float32Array(2)).byteLength;`,
    before: 8,
    after: [],
  },
  {
    name: "odd-length-under-a-wide-view.ts",
    text: `
      export const run = () => new Int16Array(Buffer.from("abc").buffer).BYTES_PER_ELEMENT;`,
    before: 2,
    after: [],
  },
  {
    name: "whole-pool.js",
    text: `
      export const run = () => new Uint8Array(Buffer.from("ab").buffer).length === 2;`,
    before: false,
    after: [true],
  },
  {
    name: "caller-writes.ts",
    text: `
      export class Counter {
        #cells = Buffer.alloc(1);
        first(): number {
          return this.#cells[0];
        }
        cells(): Buffer {
          return this.#cells;
        }
      }
      export const run = () => { const counter = new Counter(); counter.cells()[0] = 7; return counter.first(); };`,
    before: 7,
    after: [0],
  },
]);
