import { finding, testRule } from "./rule-tester.js";

const memo = (parameter, key) =>
  `const c = new Map(); export function f(${parameter}) { if (!c.has(${key})) c.set(${key}, make()); }`;

testRule("no-unbounded-cache", {
  valid: [
    `import { Colour } from "./library"; ${memo("k: Colour", "k")}`,
    memo("k", "k % 7"),
    memo("k", "typeof k"),
    memo("k", "k ? 'a' : 'b'"),
    memo("a: boolean, b: boolean", "[a, b].join()"),
    memo("encoding: string", "encoding"),
    "const seen = {}; export function f(k) { if (!seen[k]) seen[k] = true; }",
  ],
  invalid: [
    finding("const c = {}; export const f = (k) => («c[k] ??= make(k)»);", "neverEvicted", {
      data: { cache: "c", key: "k" },
    }),
  ],
});
