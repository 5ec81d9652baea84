import { repeat } from "./repeat.js";

/** Programs that grow in the things that must be released. */
export const LEAK_SHAPES = {
  "timers in one class": (n) => `export class A {
    constructor() { ${repeat(n, (i) => `this.t${i} = setInterval(() => this.tick(${i}), 5000);`)} }
    dispose() { ${repeat(n / 2, (i) => `clearInterval(this.t${2 * i});`)} } }`,
  "timers in one function": (n) => `export async function f() {
    ${repeat(n, (i) => `const t${i} = setInterval(tick, 5000); await step(); clearInterval(t${i});`)} }`,
  "timers in one promise": (n) => `export const f = () => new Promise((resolve, reject) => {
    ${repeat(n, (i) => `const t${i} = setTimeout(() => reject(${i}), 60000);`)} work(resolve); });`,
  "timers that share a handle": (n) => `export class A {
    ${repeat(n, (i) => `play${i}() { this.timer = setInterval(() => this.tick(${i}), 5000); }`)}
    dispose() { clearInterval(this.timer); } }`,
  "handles with a method each": (n) => `export class A {
    ${repeat(n, (i) => `play${i}() { this.t${i} = setInterval(tick, 5000); } pause${i}() { clearInterval(this.t${i}); }`)}
    dispose() { ${repeat(n / 2, (i) => `this.pause${2 * i}();`)} } }`,
  "handles set again in one method": (n) => `export class A {
    async refresh() { ${repeat(n, (i) => `clearInterval(this.t${i}); await step(); this.t${i} = setInterval(tick, 5000);`)} }
    dispose() {} }`,
  "effects in one component": (n) => `export function Panel({ store }) {
    ${repeat(n, (i) => `useEffect(() => { const t = setInterval(tick, 5000); ${i % 2 ? "return () => clearInterval(t);" : ""} }, [store]);`)} }`,
  "waits in one mount hook": (n) => `export function usePanel() { ${repeat(n, (i) => `let t${i};`)}
    onMounted(async () => { ${repeat(n, (i) => `await step(); t${i} = setInterval(tick, 5000);`)} });
    onUnmounted(() => { ${repeat(n, (i) => `clearInterval(t${i});`)} }); }`,
  "subscriptions in one class": (n) => `export class A {
    constructor(private store: Store) {}
    ngOnInit() { ${repeat(n, (i) => `this.s${i} = this.store.changes.subscribe(() => this.show(${i}));`)} }
    ngOnDestroy() { ${repeat(n / 2, (i) => `this.s${2 * i}.unsubscribe();`)} } }`,
  "subscriptions that share a notifier": (n) => `export class A {
    private destroyed = new Subject(); private all = [];
    constructor(private store: Store) {}
    ngOnInit() { ${repeat(n, (i) => `this.all.push(this.store.s${i}.pipe(takeUntil(this.destroyed)).subscribe(() => {}));`)} }
    ngOnDestroy() { this.destroyed.complete(); } }`,
  "subscriptions in one function": (n) => `export async function f(store) {
    ${repeat(n, (i) => `const s${i} = store.subscribe(() => {}); await step(); s${i}.unsubscribe();`)} }`,
  "observers in one class": (n) => `export class A {
    connectedCallback() { ${repeat(n, (i) => `this.o${i} = new ResizeObserver(() => {}); this.o${i}.observe(document.body);`)} }
    disconnectedCallback() { ${repeat(n / 2, (i) => `this.o${2 * i}.disconnect();`)} } }`,
  "resources in one class": (n) => `class Part { dispose() {} }
    export class A { ${repeat(n, (i) => `private p${i} = new Part();`)}
    dispose() { ${repeat(n / 2, (i) => `this.p${2 * i}.dispose();`)} } }`,
  "resources in one function": (n) => `import { open } from "node:fs/promises";
    export async function f() {
    ${repeat(n, (i) => `const h${i} = await open("a"); await h${i}.stat(); ${i % 2 ? `await h${i}.close();` : ""}`)} }`,
  "tables in one class": (n) => `export class A { ${repeat(n, (i) => `private m${i} = new Map();`)}
    join(id, peer) { ${repeat(n, (i) => `this.m${i}.set(id, peer);`)} }
    leave(id) { ${repeat(n / 2, (i) => `this.m${2 * i}.delete(id);`)} } }`,
  "tables in one function": (n) => `${repeat(n, (i) => `const m${i} = new Set();`)}
    export async function f(id) { ${repeat(n, (i) => `m${i}.add(id); await step(); m${i}.delete(id);`)} }`,
  "requests that share a table": (n) => `export class A { private pending = new Map();
    reply(id) { this.pending.delete(id); }
    ${repeat(n, (i) => `ask${i}(id) { return new Promise((resolve, reject) => { this.pending.set(id, resolve); setTimeout(reject, 60000); }); }`)} }`,
};
