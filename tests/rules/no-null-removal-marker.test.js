import { finding, testRule } from "./rule-tester.js";

testRule("no-null-removal-marker", {
  valid: [
    "const t = {}; export function removeAll() { t[pick()] = null; }",
    "const t = new WeakMap(); export function remove(k) { t.set(k, null); }",
    "const t = {}; export function removeKeys() { for (const k in t) t[k] = null; }",
    "class A { deletedStates = {}; remove(k) { this.deletedStates[k] = null; } }",
    "const a = []; const free = []; export function remove(i) { a[i] = null; free.push(i); }",
    "let a = []; export function remove(i) { a[i] = null; } export function tick() { a = a.filter(Boolean); }",
    "function removeInner(todo: object[], i) { todo[i] = null; } export function run(all) { removeInner(all.slice(), 0); }",
    "export function remove(node: { children: object[] }, i) { node.children[i] = null; }",
  ],
  invalid: [
    finding("const t = {}; export function remove(k) { «t[k] = null»; }", "nullInTable", {
      data: { collection: "t", value: "null" },
    }),
    finding("const a = []; export function remove(i) { «a.splice(i, 1, undefined)»; }", "nullInSlot"),
    finding("const calls = {}; export function answer(id) { calls[id].resolve(); «calls[id] = null»; }", "nullInTable"),
    finding(
      "const t = new Map(); export function subscribe(k, f) { t.set(k, f); return () => «t.set(k, null)»; }",
      "nullInTable",
    ),
    finding("export const State = { «DELETED: null» };", "namedNull", { data: { name: "DELETED" } }),
    finding("const isRemoved = (row) => !row.value; export function drop(row) { «row.value = null»; }", "nullAsState"),
    finding(
      "const a = []; const meant = {}; export function put(i, v) { a[i] = v; «meant[i] = v === null»; } export const has = (i) => meant[i];",
      "sideTable",
    ),
  ],
  needTypes: [
    finding(
      'import { table } from "./library"; const t = table(); export function remove(k: string) { «t.set(k, null)»; }',
      "nullInTable",
    ),
  ],
});
