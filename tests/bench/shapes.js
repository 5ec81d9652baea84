const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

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
};
