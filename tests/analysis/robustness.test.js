import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import fc from "fast-check";
import { expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { lintFile } from "../corpus/lint.js";
import { PROGRAMS } from "../rules/programs.js";
import { applyEdits, parse } from "../rules/rewrites.js";

const repeat = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join("");
const CANARY = "\nif (canary === []) stop();";

const RULES = Object.keys(watertight.rules);
// Each preset's options lead to code that the other's never reach.
const PRESETS = [watertight.configs.strict[0], watertight.configs.recommended[0]];

const HOSTILE = {
  "a sum of 2,000 terms": `req.on("data", (d) => { all = all${" + d".repeat(2000)}; }); if (s.read()${" | 0".repeat(900)} < 0) x();`,
  "a long condition": `export async function f(t, h) { t.on("a", h); if (a${" && b".repeat(1500)}) await g(); t.off("a", h); }`,
  "a long chain of calls": `bus${'.on("a", h)'.repeat(500)}; p${".then(f)".repeat(500)};`,
  "a long path": `export function remove(k) { a${".b".repeat(1000)}[k] = null; }`,
  "nested finally blocks": `export async function f(t, h) { t.on("a", h); ${"try { await g(); if (a) return; } finally { ".repeat(9)} t.off("a", h); ${"}".repeat(9)} }`,
  "nested functions": `${"function f() { const m = new Map(); return () => { m.set(a, b); ".repeat(80)}${"}; }".repeat(80)}`,
  "mutual recursion":
    "function a(x) { return b(x); } function b(x) { return a(x); } const m = []; a(m); export const f = () => a(s.read()) === b(m);",
  "cyclic aliases":
    "var a = b, b = a, c = c.c, { d } = d; a.on('x', b); a.off('x', c); export const remove = (k) => (d[k] = null), g = () => a === d;",
  "a chain of aliases": `const a0 = new Date(); ${repeat(3000, (i) => `const a${i + 1} = a${i};`)} a3000 === a0;`,
  "doubling branches": `const a0 = s.read(); ${repeat(60, (i) => `const a${i + 1} = c ? a${i} : a${i} + a${i};`)} export const f = () => a60 === a59;`,
  "an entry returned through doubling helpers": `const m = new Map(); function g0(k) { if (!m.has(k)) m.set(k, []); return m.get(k); } ${repeat(40, (i) => `function g${i + 1}(k) { if (c) return g${i}(k); return g${i}(k); }`)} export const f = (k) => g40(k).push(k);`,
  "recursive types":
    "type A = A | B<A>; type B<T> = B<T[]> | B<T>; interface C extends D { c: C } interface D extends C { c: D } class E extends E {} interface F { f(a: A, c: C): 1; f(a: B<A>, c: D): 2; g<T extends T>(t: T): 1; g(e: E): 2 } (a: C, b: E) => a == b;",
  "doubling types": `type T0 = { a: 1 }; ${repeat(60, (i) => `type T${i + 1} = T${i} | T${i}; interface I${i + 1} extends I${i}, I${i} {}`)} interface I0 {} (a: T60, b: I60) => a == b || b == b.x;`,
  "handles that hold each other":
    "export class A { play() { this.a = this.b = setInterval(() => this.play(), this.a * this.a); this.b = this.a; } dispose() { this.dispose(); clearInterval(this.c = this.c); } } var s = s.pipe(s).subscribe(s), n = n * n; s.unsubscribe(); setTimeout(s, n);",
  "hooks that run each other":
    "function A() { useEffect(A); onMounted(b); onUnmounted(b); function b() { watch(b, b); useEffect(A, []); setInterval(b); return b; } }",
  "doubling delays and streams": `const n0 = 2, s0 = of(1); ${repeat(60, (i) => `const n${i + 1} = n${i} * n${i}, s${i + 1} = merge(s${i}, s${i}, s${i}, s${i}, s${i}, s${i});`)} onMounted(() => { setTimeout(f, n60); s60.subscribe(() => {}); });`,
  "a chain of helpers in a component": `export class A { ngOnInit() { this.f0(); } ${repeat(300, (i) => `f${i}() { this.t${i} = setInterval(() => this.f${i + 1}()); this.f${i + 1}(); }`)} ngOnDestroy() { this.f0(); } }`,
  "a chain of callbacks in a promise": `new Promise((resolve) => { const t = setTimeout(resolve, 90000); work(g3000); function g0() { resolve(); } function end() { clearTimeout(t); } ${repeat(3000, (i) => `function g${i + 1}() { g${i}(); }`)} });`,
  "acquisitions with spreads, or with nothing":
    "onMounted(...a); watch(); onUnmounted(); useEffect(() => { setInterval(...a); setTimeout(); clearInterval(); s.pipe(...a, takeUntil(), takeWhile()).subscribe(...a); merge([, ...a]).subscribe(); new ResizeObserver().observe(); new Worker(...a).terminate; });",
  spreads:
    "t.addEventListener(...a); t.addEventListener('a', h, { ...o }); t.removeEventListener('a', ...a); a.splice(...a); m.set(...a); Object.is(...a); Buffer.from(...a).buffer; Promise.race([...a, , b]); new Promise((...r) => t.on('a', r[0]));",
  "names from Object.prototype":
    "const constructor = {}, __proto__ = new Map(); class A { toString = []; __proto__() { this.constructor.valueOf.on('constructor', this.hasOwnProperty); } } constructor.__proto__(__proto__.toString === constructor.constructor);",
  "decorators and using":
    "@d class A { @d accessor a = []; static { this.b = new Set(); } constructor(@d private c = []) {} } await using r = open(); export default class { #a; f(o) { return #a in o; } }",
};

test.each(Object.entries(HOSTILE))("%s does not stop the rules", (_, text) => {
  // ESLint's own parser takes longer expressions than typescript-eslint's.
  const languageOptions = /^(?:type |@)/.test(text) ? { parser } : {};
  for (const preset of PRESETS) {
    const findings = new Linter().verify(text + CANARY, [{ languageOptions }, preset]);
    expect(findings.at(-1)).toMatchObject({ ruleId: "watertight/no-reference-equality", line: 2 });
  }
});

test("no rule throws on a test program with some of its expressions swapped", () => {
  const odd = [
    "...rest",
    "this",
    "null",
    "[]",
    "{}",
    "() => {}",
    "[, a]",
    "a?.b",
    "new A",
    "super.a",
    "`${a}`",
    "/a/",
    "arguments",
  ];
  // Half of the draws go to the rules in equal shares, however many programs each has.
  const ofEachRule = RULES.map((name) => fc.constantFrom(...PROGRAMS.filter(({ rule }) => rule === name)));
  const mutant = fc.oneof(fc.constantFrom(...PROGRAMS), fc.oneof(...ofEachRule)).chain((program) => {
    const nodes = parse(program).nodes.filter(({ type }) => /Expression$|^(?:Identifier|Literal)$/.test(type));
    const node = fc.constantFrom(...nodes);
    const text = fc.oneof(
      fc.constantFrom(...odd, ""),
      node.map(({ range }) => program.text.slice(...range)),
    );
    const edits = fc.array(fc.record({ range: node.map(({ range }) => range), text }), { minLength: 1, maxLength: 2 });
    return edits.map((some) => ({ file: program.file, text: applyEdits(program.text, some) }));
  });
  let parsed = 0;
  const reporters = new Set();
  fc.assert(
    fc.property(mutant, fc.constantFrom(...PRESETS), ({ file, text }, preset) => {
      const findings = lintFile(file, [preset], { text });
      if (!findings.some(({ fatal }) => fatal)) parsed++;
      for (const { message, ruleId } of findings.filter((finding) => finding.ruleId)) {
        expect(message).not.toContain("{{");
        reporters.add(ruleId);
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1500) },
  );
  expect(parsed).toBeGreaterThan(500);
  expect(RULES.filter((name) => !reporters.has(`watertight/${name}`))).toEqual([]);
});
