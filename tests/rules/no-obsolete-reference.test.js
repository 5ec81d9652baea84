import { finding, testRule } from "./rule-tester.js";

const stack = (type, pop) =>
  `class S { a: ${type}[] = []; n = 0; max = 8; push(x) { this.a[this.n++] = x; } pop() { ${pop} } }`;

testRule("no-obsolete-reference", {
  valid: [
    "const a = []; let n = 0; export function enter(node) { a[n++] = node.start; } export function exit() { n--; }",
    stack("number", "return this.a[--this.n];"),
    stack("object", "this.a.length = --this.n;"),
    stack("object", "while (this.n > this.max) this.n--;"),
    "const a = []; let n = 0; export function take() { const at = n++; return a[at] ?? (a[at] = {}); } export function give() { n--; }",
  ],
  invalid: [
    finding(stack("object", "return this.a[«--this.n»];"), "obsoleteReference", { data: { bound: "n", array: "a" } }),
    finding(
      "const a = []; let tail = 0; export function push(x) { a[tail] = x; tail = (tail + 1) % 8; } export function clear() { «tail = 0»; }",
      "obsoleteReference",
    ),
  ],
});
