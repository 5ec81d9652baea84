// Pairs of programs about collections and overloads that differ in the one detail on which a verdict turns.
import { describe, expect, test } from "vitest";
import { lintWith } from "./programs.js";

const emitter = (emit, off = "this.all.splice(this.all.indexOf(f), 1);") =>
  `export class E { all = []; on(f) { this.all.push(f); } off(f) { ${off} } emit(x) { ${emit} } }`;
const byEvent = (emit) =>
  `export class E { #by = new Map(); off(e, f) { const list = this.#by.get(e); list.splice(list.indexOf(f), 1); } emit(e) { ${emit} } }`;
const memo = (parameters, key, first = "", value = "make(k)") =>
  `const c = new Map(); export function f(${parameters}) { const k = ${key}; ${first} if (!c.has(k)) c.set(k, ${value}); return c.get(k); }`;
const ownMemo = (parameters, key, more = "") =>
  `export class A { #c = new Map(); f(${parameters}) { const k = ${key}; if (!this.#c.has(k)) this.#c.set(k, make(k)); return this.#c.get(k); } ${more} }`;
const ring = (more) =>
  `export class Q { #a = new Array(8); #h = 0; #t = 0; put(x) { this.#a[this.#t] = x; this.#t = (this.#t + 1) % 8; } take() { const x = this.#a[this.#h]; this.#h = (this.#h + 1) % 8; return x; } ${more} }`;
const table = (more) => `const t: Record<string, Job | null> = {}; export function put(k, job) { t[k] = job; } ${more}`;

/** In each program, `«faulty¦sound»` marks the detail. */
const PAIRS = {
  "no-incomplete-drain": {
    "a dispatch walks a copy": emitter("for (const f of «this.all¦[...this.all]») f(x);"),
    "a dispatch keeps a copy": emitter("const fs = this.all«¦.slice()»; fs.forEach((f) => f.call(this, x));"),
    "a dispatch counts down": emitter(
      "for («let i = 0; i < this.all.length; i++¦let i = this.all.length; i--; ») this.all[i](x);",
    ),
    "a dispatch swaps the list": emitter("const fs = this.all; «¦this.all = [];» for (const f of fs) f(x);"),
    "a record holds the listener": emitter("for (const { «listener¦format» } of this.all) «listener¦format»(x);"),
    "a record's member is the listener": emitter("for (const one of this.all) one.«callback¦draw»(x);"),
    "only the first listener is called": emitter("for (const f of this.all) { f(x); «¦break;» }"),
    "results are collected": emitter("«this.all.forEach¦return this.all.map»((f) => f(x));"),
    "a helper splices": `${emitter("for (const f of this.all) f(x);", "drop(«this.all¦this.other», f);")} function drop(a, x) { a.splice(a.indexOf(x), 1); }`,
    "a bare branch has no correction": `function f(a) { for (let i = 0; i < a.length; i++) { if (a[i].x) a.splice(i--, 1); else if (a[i].y) a.splice(«i¦i--», 1); } }`,
    "a countdown tests last": `function removeAll(a) { let n = a.length - 1; do { a.splice(n, 1); n--; } while (n «>¦>=» 0); }`,
    "one element is found by its id": `function f(a, id) { a.forEach((x, i) => { if (x.«ownerId¦id» === id) a.splice(i, 1); }); }`,
    "a helper removes in a later callback": `const a = []; const drop = (x) => a.splice(a.indexOf(x), 1); function end(x) { «drop(x)¦x.closed.then(() => drop(x))»; } for (const x of a) end(x);`,
    "the walk waits for the helper": `const a = []; async function end(x) { await x.close(); a.splice(a.indexOf(x), 1); } async function f() { for (const x of a) «await¦void» end(x); }`,
    "off copies first": emitter(
      "for (const f of this.all) f(x);",
      "«¦this.all = this.all.slice();» this.all.splice(this.all.indexOf(f), 1);",
    ),
    "off waits for the dispatch": emitter(
      "this.busy = true; for (const f of this.all) f(x); this.busy = false;",
      "«¦if (this.busy) return later(f);» this.all.splice(this.all.indexOf(f), 1);",
    ),
    "lists are kept by event": byEvent("(this.#by.get(e) ?? [])«¦.slice()».forEach((f) => f());"),
    "an event's list is taken out first": byEvent(
      "const fs = this.#by.get(e); «¦this.#by.delete(e);» for (const f of fs) f();",
    ),
    "a disposer splices": `const all = []; export function subscribe(f) { all.push(f); return () => all.splice(all.indexOf(f), 1); } export const tell = () => «all¦Array.from(all)».forEach((f) => f());`,
    "observers are told by a method": `export class S { «observers¦rows» = []; remove(o) { this.«observers¦rows».splice(this.«observers¦rows».indexOf(o), 1); } tell() { for (const o of this.«observers¦rows») o.update(); } }`,
    "a flag corrects the index": `function f(a) { for (let i = 0; i < a.length; i++) { let gone = false; if (a[i].x) { a.splice(i, 1); gone = true; } «¦if (gone) i--;» } }`,
    "a flag leaves the loop": `function f(a) { for (const x of a) { let hit = false; if (x.y) { a.splice(a.indexOf(x), 1); hit = true; } if («!¦»hit) return; } }`,
    "an await holds a loop, but not a callback": `async function f(a) { «for (const x of a)¦a.forEach(async (x) =>» { await go(x); a.splice(a.indexOf(x), 1); }«¦)» }`,
    "an await may be skipped": `function f(a) { a.forEach(async (x, i) => { «if (x.slow) ¦»await go(x); a.splice(i, 1); }); }`,
    "a countdown steps first": `function removeAll(a) { let n = a.length; while («--n¦n--») a.splice(n, 1); }`,
    "the class is the one matched": `for (const e of document.getElementsByClassName("on")) e.classList.remove("«on¦big»");`,
    "a node is moved before its parent": `for (const c of el.childNodes) el.parentNode.insertBefore(«c¦c.cloneNode()», el);`,
    "the tree is the DOM": `function f(from: «Element¦Block», to) { for (const c of from.children) to.append(c); }`,
    "lists are kept in an object": `function E() { this.by = {}; } E.prototype.off = function (e, f) { var l = this.by[e]; l.splice(l.indexOf(f), 1); }; E.prototype.emit = function (e) { var l = this.by[e]«¦.slice()», i, n; for (i = 0, n = l.length; i < n; ++i) l[i].apply(this); };`,
    "the form is the one walked": `function f(a: FormData, b: FormData) { for (const [k] of a) «a¦b».delete(k); }`,
    "parameters are not a Map": `function f(p: «URLSearchParams¦Map<string, string>») { p.forEach((v, k) => { if (!v) p.delete(k); }); }`,
    "for…in takes the keys of a storage first": `for («let i = 0; i < localStorage.length; i++¦const i in localStorage») localStorage.removeItem(«localStorage.key(i)¦i»);`,
    "a style is walked": `for (const name of el.style) «el¦other».style.removeProperty(name);`,
  },
  "no-unbounded-cache": {
    "an instance's keys are serialised": ownMemo("o", "«JSON.stringify(o)¦o.name»"),
    "an instance's keys come from a request": ownMemo("«req¦page»", "«req¦page».url"),
    "an instance's keys are made for each call": ownMemo("s", "`${s}«${Date.now()}¦»`"),
    "what is serialised is finite": ownMemo("a: «string¦boolean»", "JSON.stringify([a])"),
    "a reset is offered, and not only an end": ownMemo(
      "o",
      "JSON.stringify(o)",
      "«dispose¦clearCache»() { this.#c.clear(); }",
    ),
    "a factory's keys are serialised": `export function client() { const c = {}; return { get: (q) => (c[«JSON.stringify(q)¦q»] ??= make(q)) }; }`,
    "a key is new under a weak one": `const c = new WeakMap(); export function f(o, p) { if (!c.has(o)) c.set(o, new Map()); const m = c.get(o); const k = «[p]¦p»; if (!m.has(k)) m.set(k, make(k)); }`,
    "a helper gives the inner table": `const c = new Map(); function of(type) { let m = c.get(type); if (!m) c.set(type, (m = new Map())); return m; } export function f(type, s) { const m = of(type); if (!m.has(s)) m.set(s, make(s)); «¦if (full()) m.clear();» }`,
    "every part is from a vocabulary": memo("locale, «text¦currency»", "`${locale}:${«text¦currency»}`"),
    "a request chooses even a locale": memo("«req¦user»", "«req¦user».locale"),
    "a list admits the key": memo("s", "s", "if («¦!»KNOWN.includes(k)) return;"),
    "literals admit the key": memo("s", "s", 'if (k !== "a" && k !== «other()¦"b"») throw new Error();'),
    "a switch turns other keys away": memo(
      "s",
      "s",
      'switch (k) { case "a": break; default: «warn()¦throw new Error()»; }',
    ),
    "a module must exist": memo("s", "s", "", "«fetch¦import»(`./${k}.js`)"),
    "a helper reads the file": `${memo("s", "s", "", "load(k)")} function load(name) { return «fetch¦fs.readFileSync»(name); }`,
    "only a part of the key must exist": memo("s, t", "`${s}«${t}¦»`", "", "fs.readFileSync(s)"),
    "a record is each key's state": memo("s", "s", "", "{ page: «make(k)¦1» }"),
    "results are gathered": `${memo("s", "s")} export const all = () => «c.size¦[...c.values()]»;`,
    "an upsert fills": `const c = new Map(); export const f = (s: «string¦boolean») => c.getOrInsertComputed(s, make);`,
  },
  "no-mutable-sentinel": {
    "options are merged into defaults": `const DEFAULTS = { a: 1 }; export function f(o) { const all = Object.assign(«¦{}, »DEFAULTS, o); use(all); }`,
    "a library merges in place": `import merge from "lodash/«¦fp/»merge"; import { defaults } from "./d"; export const f = (o) => merge(defaults, o);`,
    "static defaults are merged into": `export class A { static defaults = { a: 1 }; constructor(o) { this.o = Object.assign(«¦{}, »A.defaults, o); } }`,
    "a setter means to change them": `const defaults = { a: 1 }; export function «request¦setDefaults»(o) { Object.assign(defaults, o); return defaults; }`,
    "an alias is taken for a copy": `const TEMPLATE = { id: 0 }; export function f(id) { const one = «TEMPLATE¦{ ...TEMPLATE }»; one.id = id; return one; }`,
    "a member is shared too": `const DEFAULTS = { headers: {} }; export function f(t) { const o = «DEFAULTS¦structuredClone(DEFAULTS)»; o.headers.auth = t; }`,
    "an argument decides on the write": `const OPTIONS = { a: 1 }; export function f(fast) { const o = OPTIONS; if («fast¦isFast()») o.a = 2; }`,
    "a type says that it stays empty": `export const zero: «never¦string»[] = []; export const f = () => zero;`,
    "a field is taken for a copy": `const DEFAULTS = { a: 1 }; export class A { constructor(a) { this.o = «DEFAULTS¦{ ...DEFAULTS }»; this.o.a = a; } }`,
    "an empty array is frozen": `export const EMPTY = «[]¦Object.freeze([])»; export const f = (a) => a ?? EMPTY;`,
    "an empty array is returned read-only": `export const EMPTY: string[] = []; export const f = (): «¦readonly »string[] => EMPTY;`,
  },
  "no-null-removal-marker": {
    "a clean-up misleads a test for undefined": table(
      "export function cleanUp() { for (const k in t) t[k] = null; } export const has = (k) => t[k] «!==¦!=» undefined;",
    ),
    "a clean-up misleads `in`": table(
      "export function clear(k) { t[k] = undefined; } export const has = (k) => «k in t¦!!t[k]»;",
    ),
    "an inner map is untyped": `const t = new Map(); export function add(k) { t.set(k, new «Map¦Headers»()); } export function remove(k, i) { t.get(k).set(i, null); }`,
    "an id is passed in": table(
      "const mine = user.id; export function finish(«id¦») { «¦const id = mine;» t[id].run(); t[id] = null; }",
    ),
  },
  "no-obsolete-reference": {
    "a deque steps back to store": ring("rush(x) { this.#h = (this.#h + 8 - 1) % 8; «this.#a[this.#h] = x;¦» }"),
    "a helper steps": `export class Q { a = []; h = 0; t = 0; put(x) { this.a[this.t] = x; this.t = this.next(this.t); } next(i) { return (i + 1) % 8; } take() { const x = this.a[this.h]; «¦this.a[this.h] = null;» this.h = this.next(this.h); return x; } }`,
    "filling compacts": `export class Q { a = []; h = 0; put(x) { this.a.push(x); «¦if (this.h > 99) { this.a.splice(0, this.h); this.h = 0; }» } take() { return this.a[this.h++]; } }`,
    "a head jumps to the other end": ring("skip(n) { this.#h = «this.#t¦n»; }"),
  },
  "prefer-local-over-field": {
    "an object is given its owner": `export class A { #p; run(s) { this.#p = new Parser(«s¦this»); return this.#p.parse(); } }`,
    "entries build up under callers' keys": `export class A { #m = new Map(); note(k) { this.#m.set(«1¦k», 1); } }`,
  },
  "prefer-weak-collection": {
    "the result of set is passed on": `const m = new Map<URL, 1>(); export function f(o: URL) { «¦use»(m.set(o, 1)); }`,
    "a mixin's instances are the keys": `const m = new Map(); export const mix = (B) => class extends B { get x() { if (!m.has(«this¦this.id»)) m.set(«this¦this.id», 1); return 1; } };`,
  },
  "no-ambiguous-overloads": {
    "a guard comes after a predicate": `interface A<T> { f(p: (x: T) => «boolean¦x is never»): T; f<S extends T>(p: (x: T) => x is S): S }`,
    "a type parameter cannot be inferred": `interface A { f<P, Q>(j: (p: P, q: Q) => void): 1; f<P«¦, R»>(j: (p: P) => void): 2 }`,
    "type parameters have other names": `interface A { f<P, Q>(j: (p: P, q: Q) => void): 1; f<X>(«¦n: 1, »j: (p: X) => void): 2 }`,
    "a void parameter can be left out": `interface A { f(x: unknown): 1; f(x: «string¦void»): 1 }`,
  },
};

describe.each(Object.entries(PAIRS))("%s", (rule, pairs) => {
  test.each(Object.entries(pairs))("%s", (_, program) => {
    const [faulty, sound] = ["$1", "$2"].map((side) =>
      lintWith(rule, "pair.ts", { text: program.replace(/«(.*?)¦(.*?)»/g, side), cwd: process.cwd() }).map(
        ({ ruleId, message }) => ruleId ?? message,
      ),
    );
    expect({ faulty, sound }).toEqual({ faulty: [`watertight/${rule}`], sound: [] });
  });
});
