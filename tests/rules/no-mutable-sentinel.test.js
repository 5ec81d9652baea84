import { finding, testRule } from "./rule-tester.js";

const USE = "export const f = (a) => { a[0] = NONE; return a[1] === NONE; };";

testRule("no-mutable-sentinel", {
  valid: [
    "const pending = []; export function f(p) { pending.push(p); return Promise.all(pending); }",
    `const NONE = {}; ${USE}`,
    `var NONE = {}; ${USE}`,
    `export const NONE = { id: 0 } as const; ${USE}`,
    "const EMPTY = []; class A { constructor(wanted) { this.a = wanted ? [] : EMPTY; } add(x) { this.a.push(x); } }",
  ],
  invalid: [
    finding(`let «NONE» = {}; ${USE}`, "replaceable", { data: { name: "NONE", keyword: "const" } }),
    finding("const «none» = () => ({}); export const f = (x) => x === none();", "remade"),
    finding("const «EMPTY» = []; export function f(list = EMPTY) { list.push(1); }", "written"),
    finding(`export const «NONE» = Object.freeze(new Map()); ${USE}`, "publicState"),
    finding(`export const «NONE» = { id: 0 }; ${USE}`, "publicState"),
  ],
});
