import { describe, expect, test } from "vitest";
import { operationsOn } from "../../src/analysis/collections/index.ts";
import { callsNamed, explore, fileOf, textOf } from "../../src/analysis/syntax/index.ts";
import { declaredTypeOf, lifetimeOf, originsOf, placeOf } from "../../src/analysis/values/index.ts";
import { lintFile } from "../corpus/lint.js";

/** Calls `question` with the file and the argument of each `$(…)` in `text`. */
function ask(text, question) {
  let answer;
  const create = (context) => ({
    "Program:exit"() {
      const file = fileOf(context);
      answer = question(file, ...callsNamed(file, ["$"]).map((call) => call.arguments[0]));
    },
  });
  expect(
    lintFile("a.ts", [{ plugins: { a: { rules: { ask: { create } } } }, rules: { "a/ask": "error" } }], {
      text,
      cwd: process.cwd(),
    }),
  ).toEqual([]);
  return answer;
}

test.each([
  ["const a = {}; const { b: { c } } = a; $(c); $(a!.b?.['c'] as C);", true],
  [
    "function A() { $(this.x); } A.prototype.f = function () { var self = this; return function () { $(self.x); }; };",
    true,
  ],
  [
    "function A() { $(this.x); } Object.assign(A.prototype, { f() { list.forEach(function () { $(this.x); }, this); } });",
    true,
  ],
  [
    "function A() { $(this.x); } Object.defineProperty(A.prototype, 'y', { get() { (function () { $(this.x); }).bind(this); } });",
    true,
  ],
  ["class A { x; f() { $(this.x); } } class B extends A { g() { $(this.x); } }", true],
  ["class A { static { $(this.x); } } $(A.x);", true],
  ["const { Buffer: B } = window; $(B.from); $(globalThis.Buffer.from);", true],
  ["import * as fs from 'node:fs'; $(fs.stat); $(require('fs').stat);", true],
  ["class A { f() { $(this.x); } } class B { f() { $(this.x); } }", false],
  ["let a = b; a = c; $(a); $(b);", false],
  ["const a = 1; $(a); { const a = 2; $(a); }", false],
])("same place: %s", (text, expected) => {
  expect(ask(text, (file, first, second) => placeOf(file, first) === placeOf(file, second))).toBe(expected);
});

test.each([
  ["$(document.body);", "global"],
  ["(function () { var a; $(a); })();", "module"],
  ["class A { f() { $(this.a.b); } }", "instance"],
  ["function f() { const a = []; const g = () => $(a); return { g }; }", "closure"],
  ["function f({ a }) { $(a); }", "parameter"],
  ["function f() { const a = []; list.forEach(() => $(a)); }", "local"],
])("lifetime: %s", (text, expected) => {
  expect(ask(text, (file, node) => lifetimeOf(file, placeOf(file, node)))).toBe(expected);
});

test.each([
  ["const b = a; b.push(1); b[0] = 1; delete b[0];", "add store remove"],
  ["const f = (list) => { list.length = 0; }; f(a); [...a];", "clear walk"],
  ["a = [...a, 1]; if (a) g(a); k in a;", "add walk escape lookup"],
])("operations: %s", (text, expected) => {
  const effects = ask(`${text.includes("a =") ? "let" : "const"} a = []; ${text} $(a);`, (file, node) =>
    operationsOn(file, placeOf(file, node)).map(({ effect }) => effect),
  );
  expect(effects.slice(1, -1).join(" ")).toBe(expected);
});

test.each([
  ["class Box<T> { get(): T } $(new Box<Date>().get());", "Date"],
  ["type Maybe<T> = T | null; async function f(p: Promise<Maybe<URL>>) { $(await p); }", "URL null"],
  ["(m: Map<string, { at: Date }[]>) => { for (const [, list] of m) list.map(({ at }) => $(at)); };", "Date"],
  ["(t: { [k: string]: Readonly<Buffer> }) => $(t[k].subarray(1));", "Buffer"],
  ["enum E { A = 'a' } $(E.A);", "string"],
  ["const o = { at: new Date() } as const; $(o.at);", "Date"],
  ["interface A { get at(): Date } (a: A) => $(a.at);", "Date"],
  ["import { make } from './other'; $(make());", ""],
])("type: %s", (text, expected) => {
  expect(
    ask(text, (file, node) =>
      declaredTypeOf(file, node)
        .map(({ name }) => name)
        .join(" "),
    ),
  ).toBe(expected);
});

test.each([
  ["function f() { let a = 1; a = 2; if (c) a = 3; $(a); }", "2 3"],
  ["const g = () => (c ? 1 : 2); $(g() ?? 3);", "1 2 3"],
  ["function f(a) { if (c) a = 1; $(a); }", "a"],
])("origins: %s", (text, expected) => {
  expect(
    ask(text, (file, node) =>
      originsOf(file, node)
        .map((origin) => textOf(file, origin))
        .join(" "),
    ),
  ).toBe(expected);
});

describe("the ways out that skip end()", () => {
  test.each([
    ["try { a(); $(0); work(); end(); } catch {}", ["work()"]],
    ["$(0); try { await work; return 1; } finally { end(); }", []],
    ["$(0); if (a) return 1; if (b) throw e; end();", ["return 1;", "throw e;"]],
    ["$(0); outer: for (;;) { for (const a of b) { if (a) continue outer; break outer; } } end();", []],
    ["$(0); switch (a) { case 1: end(); break; case 2: return 2; default: end(); }", ["return 2;"]],
    ["$(0); a && end();", ["the end"]],
    ["$(0); do { end(); } while (a);", []],
  ])("%s", (body, expected) => {
    const causes = ask(`async function f() { ${body} }`, (file, { parent }) => {
      const { exits } = explore(file, {
        from: parent,
        avoiding: (node) => textOf(file, node) === "end()",
        mayThrow: () => true,
      });
      return exits.map(({ cause }) => (cause ? textOf(file, cause) : "the end"));
    });
    expect(causes).toEqual(expected);
  });
});
