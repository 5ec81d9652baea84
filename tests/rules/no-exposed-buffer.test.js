import { finding, testRule } from "./rule-tester.js";

testRule("no-exposed-buffer", {
  valid: [
    "export const f = (s) => { const b = Buffer.from(s); return b.buffer.slice(b.byteOffset, b.byteOffset + b.length); };",
    "export const f = () => Buffer.allocUnsafe(65536).buffer;",
    "const EMPTY = new Uint8Array(0); export const f = () => EMPTY;",
    "class Reader { constructor(private input: Uint8Array) {} take(n) { return this.input.subarray(0, n); } }",
  ],
  invalid: [
    finding("const b = new Uint8Array(8); export const f = () => ({ «b» });", "exposedStorage", {
      data: { method: "f", storage: "b" },
      suggest: { id: "copy", from: "{ b }", to: "{ b: new Uint8Array(b) }" },
    }),
    finding("const b = Buffer.alloc(8); export function* f() { yield «b.slice(1)»; }", "exposedStorage", {
      suggest: { id: "copy", from: "b.slice(1)", to: "Buffer.from(b.slice(1))" },
    }),
    finding("const b = new Uint8Array(8); export const f = () => «b.buffer»;", "exposedStorage", {
      suggest: { id: "copy", from: "b.buffer", to: "b.buffer.slice(0)" },
    }),
    finding("send(«Buffer.from(s).buffer»);", "pooledBuffer", {
      suggest: { id: "copy", from: "Buffer.from(s)", to: "new Uint8Array(Buffer.from(s))" },
    }),
    finding("export const f = (part: Float32Array) => send(«part.buffer»);", "partOfBuffer", {
      data: { owner: "part" },
    }),
    finding("const { buffer } = Buffer.concat(all); send(«buffer»);", "pooledBuffer"),
  ],
  needTypes: [
    finding(
      'import { bytes } from "./library"; const b = bytes(); export const f = () => (b.fill(0), «b»);',
      "exposedStorage",
      { suggest: { id: "copy", from: " b)", to: " new Uint8Array(b))" } },
    ),
  ],
});
