// Pairs of programs that differ in the one detail on which a verdict turns.
import { describe, expect, test } from "vitest";
import { lintWith } from "./programs.js";

/** In each program, `«faulty|sound»` marks the detail. */
const PAIRS = {
  "no-unbounded-read": {
    "a flag holds the size test": `s.on("data", (c) => { all.push(c); const isFull = «c.isLast|all.length > 99»; if (isFull) s.destroy(); }); const all = [];`,
    "an outer flag holds it": `const all = []; let isFull; s.on("data", (c) => { if (isFull) return; all.push(c); isFull = «c.isLast|all.length > 99»; });`,
    "a helper makes the test": `const all = []; const isFull = () => all.length > «0|99»; s.on("data", (c) => { all.push(c); if (isFull()) s.destroy(); });`,
    "a helper measures": `const all = []; const size = () => «other|all».length; s.on("data", (c) => { all.push(c); if (size() > 99) s.destroy(); });`,
    "&& stands for if": `const all = []; s.on("data", (c) => { all.push(c); all.length > 99 && «console.warn|s.destroy»(); });`,
    "push gives the length": `const all = []; s.on("data", (c) => { if (all.push(c) > 99) «console.warn|s.destroy»(); });`,
    "a counter rises in the test": `const all = []; let n = 0; s.on("data", (c) => { all.push(c); if (++n > 99) «console.warn|s.destroy»(); });`,
    "continue skips the keeping": `async function f(stream) { const all = []; for await (const c of stream) { if (all.length > 99) «console.warn()|continue»; all.push(c); } }`,
    "a helper raises a flag": `const all = []; let isOver; const fail = () => { «other|isOver» = true; }; s.on("data", (c) => { if (isOver) return; all.push(c); if (all.length > 99) fail(); });`,
    "a table is keyed by the input": `const seen = {}; rl.on("line", (line) => { seen[«line|line.length % 8»] = true; });`,
    "an array is copied into a larger one": `let all = new Uint8Array(0); s.on("data", (c) => { const next = new Uint8Array(all.length + c.length); «next.set(all);|» next.set(c, all.length); all = next; });`,
    "the file's own reader reads from outside": `import fs from "node:fs"; function readLine() { return «fs.readSync(0, b)|text[at++]»; } const all = []; for (let l; (l = readLine()); ) all.push(l);`,
    "the file's own stage counts": `class Stage { n = 0; take(c) { this.n += c.length; «|if (this.n > 99) throw new Error();» } } const all = []; s.pipe(new Stage()).on("data", (c) => all.push(c));`,
    "a stream is made from memory": `import { Readable } from "node:stream"; const all = []; Readable.from(«response|["a"]»).on("data", (c) => all.push(c));`,
    "the bound is a delimiter's position": `let all = ""; s.on("data", (c) => { all += c; const end = «all.indexOf("\\n")|99»; if (all.length > end) all = ""; });`,
  },
  "require-listener-cleanup": {
    "a helper always removes": `class A { stopWatching() { «|if (this.isLast) »this.bus.off("e", this.h); } async run() { this.bus.on("e", this.h); await work(); this.stopWatching(); } }`,
    "a throw skips the removal": `export function f(bus, x) { const h = () => x; bus.on("e", h); if (!x) «throw new Error()|console.warn()»; bus.off("e", h); }`,
    "a chain removes": `export const f = (signal, p) => new Promise((resolve, reject) => { const h = () => reject(); signal.addEventListener("abort", h, { once: true }); p.then(resolve, reject).finally(() => «console.log()|signal.removeEventListener("abort", h)»); });`,
    "an abort promise is raced": `export function f(signal, p) { const aborted = new Promise((resolve) => signal.addEventListener("abort", () => resolve())); return «Promise.race([p, aborted])|aborted»; }`,
    "one listener is swapped for another": `class A { a = () => {}; b = () => {}; «on() {|swap() { window.removeEventListener("e", this.a);» window.addEventListener("e", this.b); «} off() { window.removeEventListener("e", this.a);|» } }`,
    "the target is one request": `class A { constructor(«bus|request») { «bus|request».on("e", () => this.go()); } dispose() {} }`,
    "all instances share the function": `function shared() {} class A { constructor() { window.addEventListener("e", «() => this.go()|shared»); } dispose() {} }`,
    "the component closes through its target": `class A { constructor(link) { this.link = link; link.on("e", () => this.go()); } close() { this.timer.dispose(); «|this.link.send("bye");» } }`,
    "the target comes from props": `class A { componentDidMount() { this.«props|parts».bus.on("e", () => this.go()); } }`,
    "a callback is handed the target": `«export const f = |server.accept(»async (link) => { let n = 0; link.on("e", () => n++); await work(n); }«|)»;`,
    "a server is about to listen": `export const f = (server) => new Promise((resolve, reject) => { server.on("failure", reject); server.«probe|listen»(0, resolve); });`,
    "the families differ": `class A { constructor(b) { this.b = b; b.addKeyListener(this.h); } h = () => {}; dispose() { this.b.remove«Mouse|Key»Listener(this.h); } }`,
  },
  "no-null-removal-marker": {
    "the other branch deletes": `const t = new Map(); export function remove(k, soft) { if (soft) t.set(k, null); «else |»t.delete(k); }`,
    "a sweep takes nulls out": `const l = []; export const add = (x) => l.push(x); export function remove(i) { l[i] = null; } export function tidy(i) { if («l.length > 9|l[i] === null») l.splice(i, 1); }`,
    "findIndex looks for a free slot": `const l = []; export function add(x) { l.push(x); return l.findIndex((y) => y === «x|null»); } export function remove(i) { l[i] = null; }`,
    "the index is kept for reuse": `const l = [], spare = []; export const add = (x) => l.push(x)«|, next = () => spare.pop()»; export function remove(i) { l[i] = null; spare.push(i); }`,
    "the object has fixed members": `const t = { «|a: 1, b: 2» }; export function remove(k) { t[k] = null; }`,
  },
  "no-obsolete-reference": {
    "every caller releases": `class S { #a = []; #n = 0; push(x) { this.#a[this.#n++] = x; } #drop() { this.#n--; } pop() { this.#drop(); «|this.#a[this.#n] = undefined;» } }`,
    "a method trims": `class S { #a = []; #n = 0; push(x) { this.#a[this.#n++] = x; } pop() { return this.#a[--this.#n]; } «|trim() { this.#a.length = this.#n; }» }`,
  },
  "no-mutable-sentinel": {
    "a plain token is a let": `«let|const» marker2 = {}; export const put = (l) => l.push(marker2); export const is = (x) => x === marker2;`,
    "a method spares the sentinel": `export class B { private n = 0; bump() { «|if (this === EMPTY) return;» this.n++; } } export const EMPTY = new B(); export const is = (x) => x === EMPTY;`,
  },
  "no-narrowed-read": {
    "a sign test ends the loop": `export function f(s, out) { for (;;) { const b = (s.read() << 24) >> 24; if (b < 0) «break|out.negative++»; out.push(b); } }`,
    "adding a string converts": `stream.on("readable", () => { let c; while ((c = stream.read()« + ""|») !== null) use(c); });`,
  },
  "no-ambiguous-overloads": {
    "the later one is a guard": `interface A { f(x: unknown): boolean; f(x: unknown): «number|x is string» }`,
    "only the later one has a default": `interface A { f<T>(x: T): 1; f<T«| = string»>(x: T): 2 }`,
    "object takes any class": `interface A { f(x: «object|string»): 1; f(x: Date): 1 }`,
    "Function takes any callback": `interface A { f(x: «Function|string»): 1; f(x: () => void): 1 }`,
    "tuples differ": `interface A { f(x: [string]): 1; f(x: [«string|number»]): 2 }`,
    "templates differ": "interface A { f(x: `a${string}`): 1; f(x: `«a|b»${string}`): 1 }",
    "an alias is generic": `type L<T> = T[]; interface A { f(x: L<string>): 1; f(x: L<«string|number»>): 2 }`,
  },
  "no-exposed-buffer": {
    "an underscore hides the method": `export class A { #b = new Uint8Array(8); put(x) { this.#b[0] = x; } «|_»all() { return this.#b; } }`,
    "storage grows and stays in use": `export class A { #b = new Uint8Array(8); take(n) { const old = this.#b; «if (this.#b.length < n) |»this.#b = new Uint8Array(n); this.#b[0] = 1; return old; } }`,
  },
  "no-unbounded-cache": {
    "all callers pass constants": `const c = new Map(); function get(k) { if (!c.has(k)) c.set(k, make(k)); return c.get(k); } export const f = (x) => get(«x|"a"»);`,
    "the key is one character": `const c = new Map(); export function get(s) { const k = s.«slice|charAt»(1); if (!c.has(k)) c.set(k, make(k)); return c.get(k); }`,
  },
};

describe.each(Object.entries(PAIRS))("%s", (rule, pairs) => {
  test.each(Object.entries(pairs))("%s", (_, program) => {
    const [faulty, sound] = ["$1", "$2"].map((side) =>
      lintWith(rule, "pair.ts", { text: program.replace(/«(.*?)\|(.*?)»/g, side), cwd: process.cwd() }).map(
        ({ ruleId, message }) => ruleId ?? message,
      ),
    );
    expect({ faulty, sound }).toEqual({ faulty: [`watertight/${rule}`], sound: [] });
  });
});
