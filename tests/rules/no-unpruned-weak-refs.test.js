import { finding, testRule } from "./rule-tester.js";

testRule("no-unpruned-weak-refs", {
  valid: [
    "export const refs = []; export const add = (x) => refs.push(new WeakRef(x));",
    "const refs = new Map(); export const add = (k: 'a' | 'b', x) => refs.set(k, new WeakRef(x));",
    "const by = new WeakMap(); export function chain(w) { let list = by.get(w); if (!list) { by.set(w, (list = [])); list.push(new WeakRef(w)); } }",
  ],
  invalid: [
    finding("const refs = []; export const add = (x) => «refs.push(new WeakRef(x))»;", "neverPruned", {
      data: { collection: "refs" },
    }),
  ],
});
