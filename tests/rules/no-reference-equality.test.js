import { finding, testRule } from "./rule-tester.js";

testRule("no-reference-equality", {
  valid: [
    "class Buffer {} export const same = (a: Buffer, b: Buffer) => a === b;",
    "export const same = (a: Element, b: Element) => a == b;",
    "export const same = (a: any, b: Date) => a === b;",
    'import { token, type Id, type Path } from "./library"; export const same = (a: Id, b: Path, c: typeof token) => a == b || c == c;',
    "type P = { x: 1 }; export const f = (a: P, b: P, n) => a == b || n == 1 || n == 2 || n == 3 || n == 4;",
    "class S { equals(o) {} } class A { a = new S(); b = this.a; f() { return this.a === this.b; } }",
    "export const changed = (d: Date, update) => update(d) as Date !== d;",
  ],
  invalid: [
    finding("export const f = (a: Date, b?: Date) => «a !== b»;", "valueObjects", {
      data: { type: "Date", remedy: "Compare their `.getTime()`" },
      suggest: { id: "compareByValue", from: "a !== b", to: "a.getTime() !== b?.getTime()" },
    }),
    finding("export const f = (a: Buffer, b: Buffer) => «a !== b»;", "valueObjects", {
      suggest: { id: "compareByValue", from: "a !== b", to: "!a.equals(b)" },
    }),
    finding("export const f = (a: URL, b: URL) => «a /* why */ === b»;", "valueObjects"),
    finding("export const f = (a: Date, b: Date) => «Object.is(a, b)»;", "valueObjects"),
    finding("interface P { x: 1 } export const f = (a: P, b: P) => «a === b»;", "valueObjects", {
      options: { valueTypes: ["P"] },
    }),
    finding(
      'import { ObjectId } from "unresolved"; export const f = (a: ObjectId, b: ObjectId) => «a === b»;',
      "valueObjects",
    ),
    finding('const fs = require("fs"); fs.stat("a", (error, now) => «now.mtime !== seen.a»);', "valueObjects"),
    finding("export const f = (list) => «list === []»;", "freshObject", {
      suggest: { id: "compareByValue", from: "list === []", to: "Array.isArray(list) && list.length === 0" },
    }),
    finding("export const f = (all: Date[]) => [...«new Set(all)»];", "setKeepsDuplicates", {
      data: { objects: "`Date` objects" },
    }),
    finding("export const f = (ids) => «new Set(ids.map((id) => ({ id })))».size;", "setKeepsDuplicates", {
      data: { objects: "these new objects" },
    }),
    finding("switch (x) { case «{}»: }", "freshObject"),
    finding("export const f = (a: number[], b: number[]) => «a == b»;", "looseObjects", {
      suggest: { id: "useStrict", from: "==", to: "===" },
    }),
    finding('const parts = ["a"]; export const f = () => «parts == "a"»;', "looseCoercion"),
  ],
  needTypes: [
    finding('import { Money } from "./library"; export const f = (a: Money, b: Money) => «a === b»;', "valueObjects", {
      suggest: { id: "compareByValue", from: "a === b", to: "a.equals(b)" },
    }),
    finding(
      'import { Pair } from "./library"; export const f = <T extends Pair>(a: T, b: Pair) => «a == b»;',
      "looseObjects",
      { suggest: { id: "useStrict", from: "==", to: "===" } },
    ),
  ],
});
