import { LEAK_SHAPES } from "./leak-shapes.js";
import { repeat } from "./repeat.js";

/** Programs that grow in one direction, by the number of their repeated parts. */
export const SHAPES = {
  "methods that share fields": (n) => `export class A {
    private items: object[] = []; private size = 0; private table = new Map<string, object | null>();
    private bytes = new Uint8Array(8); private stamp = new Date();
    ${repeat(
      n / 5,
      (i) => `push${i}(x: object) { this.items[this.size++] = x; this.bytes[0] = ${i}; }
      pop${i}() { return this.items[--this.size]; }
      remove${i}(k: string) { this.table.set(k, null); }
      bytes${i}() { return this.bytes; }
      same${i}(d: Date) { return this.stamp === d; }`,
    )} }`,
  "listeners in one class": (n) => `export class A {
    constructor(private bus: EventTarget) { ${repeat(n, (i) => `bus.addEventListener("e${i % 7}", this.h${i});`)} }
    ${repeat(n, (i) => `h${i} = () => {};`)}
    dispose() { ${repeat(n / 2, (i) => `this.bus.removeEventListener("e${(2 * i) % 7}", this.h${2 * i});`)} } }`,
  "listeners in one function": (n) => `export async function f(bus) {
    ${repeat(n, (i) => `const h${i} = () => {}; bus.on("e", h${i}); await step(); bus.off("e", h${i});`)} }`,
  "branches in one function": (n) => `export async function f(signal, source, list) {
    const stop = () => {}; signal.addEventListener("abort", stop); let c = source.read();
    ${repeat(n, (i) => `if (c === ${i}) { c = source.read() & 255; list.splice(${i}, 1); await step(c); }`)}
    signal.removeEventListener("abort", stop); }`,
  "aliases in a chain": (n) => `const a0 = new Map<object, object>();
    ${repeat(n, (i) => `const a${i + 1} = a${i}; a${i + 1}.set({}, {}); if (a${i + 1} === a${i}) use();`)}`,
  "overloads of one name": (n) => `interface A { ${repeat(n, (i) => `f(x: { k${i}: number }, y?: string): number;`)} }`,
  "calls in a chain": (n) =>
    repeat(
      n,
      (i) =>
        `export function remove${i}(list, k) { list[k] = null; for (const x of list) remove${i + 1}(list, x); list.shift(); }`,
    ),
  "handlers that share a store": (n) => `const all = [];
    ${repeat(n, (i) => `export function f${i}(req) { req.on("data", (chunk) => { if (chunk.length > ${i}) log(); all.push(chunk); }); }`)}`,
  "collections in one module": (n) =>
    repeat(
      n,
      (i) =>
        `const c${i} = new Map(); export function g${i}(k) { if (!c${i}.has(k)) c${i}.set(k, new WeakRef(make(k))); c${i}.get(k).dead = true; }`,
    ),
  "dispatches over one list": (n) => `export class A { private listeners = [];
    ${repeat(
      n / 2,
      (i) => `off${i}(f) { this.listeners.splice(this.listeners.indexOf(f), 1); }
      emit${i}(x) { for (const listener of this.listeners) listener(x); }`,
    )} }`,
  "walks over live lists": (n) => `export function f(list: HTMLElement) {
    ${repeat(n, (i) => `for (let i${i} = 0; i${i} < list.children.length; i${i}++) list.children[i${i}].remove();`)} }`,
  "writes to shared defaults": (n) => `const DEFAULTS = { size: 1 }; const EMPTY = [];
    ${repeat(n, (i) => `export function f${i}(options) { const list = options.list ?? EMPTY; if (list === EMPTY) list.push(${i}); return Object.assign(DEFAULTS, options); }`)}`,
  "reads into one buffer": (n) => `import fs from "node:fs";
    export function f(fd) { const bytes = Buffer.alloc(8);
    ${repeat(n, (i) => `fs.readSync(fd, bytes); use(bytes.toString(), ${i});`)} }`,
  "reads with a buffer each": (n) => `import fs from "node:fs";
    export function f(fd) { ${repeat(n, (i) => `const b${i} = Buffer.alloc(8); fs.readSync(fd, b${i}); use(b${i}.toString());`)} }`,
  "sets that drop duplicates": (n) => `export function f(days: Date[], rows) {
    ${repeat(n, (i) => `const s${i} = new Set(rows.map((row) => ({ id: row.id }))); use([...s${i}], [...new Set(days)]);`)} }`,
  "backing stores of one view": (n) => `export function f(view: Uint8Array, text: string) {
    ${repeat(n, (i) => `send(new DataView(view.buffer), Buffer.from(text).buffer, ${i});`)} }`,
  "whole reads in one handler": (n) => `import zlib from "node:zlib";
    export async function f(request: Request) {
    ${repeat(n, (i) => `const b${i} = await request.arrayBuffer(); if (b${i}.byteLength > 9) throw e; use(zlib.gunzipSync(b${i}));`)} }`,
  "push parsers in one class": (n) => `export class A { private rest = "";
    ${repeat(n, (i) => `feed${i}(chunk: string) { this.rest += chunk; const lines = this.rest.split("\\n"); this.rest = lines.pop(); }`)} }`,
  "rings in one class": (n) => `export class A {
    ${repeat(
      n / 2,
      (i) => `private r${i}: object[] = []; private head${i} = 0; private tail${i} = 0;
      put${i}(x: object) { this.r${i}[this.tail${i}] = x; this.tail${i} = (this.tail${i} + 1) % 8; }
      shift${i}() { const x = this.r${i}[this.head${i}]; this.head${i} = (this.head${i} + 1) % 8; return x; }`,
    )} }`,
  "caches in one class": (n) => `export class A {
    ${repeat(n, (i) => `private c${i} = new Map(); get${i}(query) { const k = JSON.stringify(query); if (!this.c${i}.has(k)) this.c${i}.set(k, make(query)); return this.c${i}.get(k); }`)} }`,
  "scratch fields of one method": (n) => `export class A { ${repeat(n, (i) => `private s${i}: object[] = [];`)}
    run(x: object) { ${repeat(n, (i) => `this.s${i} = []; this.s${i}.push(x); use(this.s${i}.length);`)} } }`,
  "tables keyed by objects": (n) =>
    repeat(
      n,
      (i) =>
        `const w${i} = new Map<Element, number>(); export function mark${i}(e: Element) { w${i}.set(e, 1); return w${i}.get(e); }`,
    ),
  "generic overloads of many names": (n) => `interface A {
    ${repeat(n / 2, (i) => `f${i}<T>(test: (x: T) => boolean): T; f${i}<T, S extends T>(test: (x: T) => x is S): S;`)} }`,
  ...LEAK_SHAPES,
};
