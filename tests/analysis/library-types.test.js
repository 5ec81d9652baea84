// The rules about leaks, on the real declarations of RxJS, pg, VS Code and Node, and on those of another file.
import path from "node:path";
import { describe, expect, test } from "vitest";
import { createProgram, lintFile } from "../corpus/lint.js";
import { found, LEAK_RULES, markedIn } from "./marked-lines.js";

const RXJS = `import { BehaviorSubject, fromEvent, interval, Observable, of, Subject, Subscription, take, takeUntil, timer } from "rxjs";`;
const PG = `import { Client, Pool, type PoolClient } from "pg";`;
const VSCODE = `import * as vscode from "vscode";`;

const LIBRARIES = {
  "RxJS: subscriptions that are dropped": `${RXJS}
    export class Panel {
      constructor(private prices: Observable<number>) {}
      ngOnInit() {
        this.prices.subscribe((price) => console.log(price)); // subscription
        interval(5000).subscribe(() => {}); // subscription
        fromEvent(window, "resize").subscribe(() => {}); // subscription
      }
    }`,
  "RxJS: streams that end, and a subject of its own": `${RXJS}
    export class Panel {
      private own = new BehaviorSubject(0);
      private destroyed = new Subject<void>();
      constructor(private prices: Observable<number>) {}
      ngOnInit() {
        this.prices.pipe(take(1)).subscribe(() => {});
        this.prices.pipe(takeUntil(this.destroyed)).subscribe(() => {});
        of(1).subscribe(() => {});
        timer(5000).subscribe(() => {});
        this.own.subscribe(() => {});
      }
      ngOnDestroy() { this.destroyed.next(); }
    }`,
  "RxJS: a parent subscription that is ended, and one that is not": `${RXJS}
    export class Panel {
      private ended = new Subscription();
      private forgotten = new Subscription();
      constructor(private prices: Observable<number>) {}
      ngOnInit() {
        this.ended.add(this.prices.subscribe(() => {}));
        this.forgotten.add(this.prices.subscribe(() => {})); // subscription
      }
      ngOnDestroy() { this.ended.unsubscribe(); }
    }`,
  "RxJS: one field for two subscriptions": `${RXJS}
    export class Panel {
      private current?: Subscription;
      constructor(private prices: Observable<number>) {}
      ngOnChanges() {
        this.current = this.prices.subscribe(() => {}); // subscription
      }
      ngOnDestroy() { this.current?.unsubscribe(); }
    }`,
  "pg: a pool's client that a failed query keeps": `${PG}
    export async function count(pool: Pool) {
      const client = await pool.connect(); // resource
      const { rowCount } = await client.query("select 1");
      client.release();
      return rowCount;
    }`,
  "pg: a pool's client that is never released": `${PG}
    export async function count(pool: Pool) {
      const client = await pool.connect(); // resource
      return (await client.query("select 1")).rowCount;
    }`,
  "pg: clients that are released, returned, borrowed or never taken": `${PG}
    export async function count(pool: Pool) {
      const client = await pool.connect();
      try { return await client.query("select 1"); } finally { client.release(); }
    }
    export async function begin(pool: Pool) { const client = await pool.connect(); return client; }
    export async function borrow(client: PoolClient) { await client.query("select 1"); }
    export async function direct(pool: Pool) { await pool.query("select 1"); }
    export async function single() {
      const client = new Client();
      try { await client.connect(); await client.query("select 1"); } finally { await client.end(); }
    }`,
  "VS Code: what a disposable object forgets": `${VSCODE}
    export class Status {
      private item = vscode.window.createStatusBarItem(); // resource
      private output = vscode.window.createOutputChannel("a");
      constructor() {
        vscode.workspace.onDidChangeConfiguration(() => this.item.show()); // subscription
      }
      dispose() { this.output.dispose(); }
    }`,
  "VS Code: disposables that are registered": `${VSCODE}
    export class Status {
      private all: vscode.Disposable[] = [];
      private changed = new vscode.EventEmitter<void>();
      constructor() {
        this.all.push(vscode.workspace.onDidChangeConfiguration(() => {}), this.changed);
        vscode.window.onDidChangeActiveTextEditor(() => {}, this, this.all);
      }
      dispose() { vscode.Disposable.from(...this.all).dispose(); }
    }
    export function activate(context: vscode.ExtensionContext) {
      const item = vscode.window.createStatusBarItem();
      item.show();
      context.subscriptions.push(item, vscode.commands.registerCommand("a", () => {}));
      vscode.workspace.onDidSaveTextDocument(() => {});
    }`,
  "VS Code: what the user closes, or needs no disposal": `${VSCODE}
    export async function run(uri: vscode.Uri) {
      const source = new vscode.CancellationTokenSource();
      await vscode.workspace.findFiles("*", null, 1, source.token);
      const text = await vscode.workspace.openTextDocument(uri);
      console.log(text.getText());
    }`,
  "VS Code: a terminal that is shown to the user": `${VSCODE}
    export function run() {
      const terminal = vscode.window.createTerminal();
      terminal.show();
    }`,
  "Node: disposables that end by themselves": `
    import { ChildProcess, spawn } from "node:child_process";
    import { createHash, createCipheriv, createSign } from "node:crypto";
    import { createReadStream, createWriteStream } from "node:fs";
    import { Agent } from "node:http";
    import { createInterface } from "node:readline";
    import { PassThrough, Readable } from "node:stream";
    import { createBrotliCompress, createGzip } from "node:zlib";
    declare function makeTimer(): NodeJS.Timeout;
    declare function makeImmediate(): NodeJS.Immediate;
    declare function launchTool(): ChildProcess;
    declare function openInput(): Readable;
    declare function makeRows(): Generator<string>;
    export async function run(key: Buffer) {
      const timer = makeTimer(); timer.hasRef();
      const immediate = makeImmediate(); immediate.hasRef();
      const child = spawn("a"); console.log(child.pid);
      const tool = launchTool(); console.log(tool.pid);
      const input = createReadStream("a"); input.resume();
      const other = openInput(); other.resume();
      const output = createWriteStream("b"); output.write("a");
      const lines = createInterface({ input }); lines.prompt();
      const through = new PassThrough(); through.write("a");
      const zip = createGzip(); zip.write("a");
      const packer = createBrotliCompress(); packer.write("a");
      const cipher = createCipheriv("a", key, key); cipher.update("a");
      const signer = createSign("a"); signer.update("a");
      const rows = makeRows(); rows.next();
      const agent = new Agent(); console.log(agent.maxSockets);
      return createHash("sha1").update("a").digest();
    }
    export class Job {
      private timer = makeTimer();
      private child = launchTool();
      private input = openInput();
      private buffer = new PassThrough();
      dispose() {}
    }`,
  "Node: handles that stay open": `
    import { open } from "node:fs/promises";
    import { Worker } from "node:worker_threads";
    export async function size(name: string) {
      const handle = await open(name); // resource
      return (await handle.stat()).size;
    }
    export async function sizeAndClose(name: string) {
      await using handle = await open(name);
      return (await handle.stat()).size;
    }
    export class Job {
      private worker = new Worker("a"); // resource
      dispose() {}
    }`,
  "Node: a server that a function starts": `
    import { createServer, Server } from "node:http";
    export function run(port: number) {
      const server = createServer();
      server.listen(port);
      const other = new Server();
      other.listen(port + 1);
    }`,
};

/** Declarations, and code that uses them. */
const DECLARED = {
  "a class with dispose": [
    "export class Part { draw() {} dispose() {} }",
    `export class Owner {
      private part = new Part(); // resource
      dispose() {}
    }`,
  ],
  "a class that inherits destroy": [
    "class Base { destroy() {} } export class Part extends Base {}",
    `export class Owner {
      private part = new Part(); // resource
      destroy() {}
    }`,
  ],
  "a class with Symbol.dispose": [
    "export class Lock { check() {} [Symbol.dispose]() {} }",
    `export function run() {
      const lock = new Lock(); // resource
      lock.check();
      using other = new Lock();
      other.check();
    }`,
  ],
  "a factory of leases": [
    "export interface Lease { read(): string; release(): void } export declare function acquireLease(): Promise<Lease>;",
    `export async function run() {
      const lease = await acquireLease(); // resource
      console.log(lease.read());
    }`,
  ],
  "a dispose that is optional, or no method": [
    "export declare class Part { dispose?(): void } export class Plan { release = 1; }",
    "export class Owner { private part = new Part(); private plan = new Plan(); dispose() {} }",
  ],
  "a stream of its own": [
    `import { Readable } from "node:stream"; export class Rows extends Readable {}`,
    "export class Owner { private rows = new Rows(); dispose() {} }",
  ],
  "methods that return the way to undo them": [
    `export interface Feed { watch(f: () => void): () => void; follow(f: () => void): { dispose(): void }; observe(f: () => void): void }`,
    `export class Owner {
      constructor(feed: Feed) {
        feed.watch(() => {}); // subscription
        feed.follow(() => {}); // subscription
        feed.observe(() => {});
      }
      dispose() {}
    }`,
  ],
  "a method that returns its own object": [
    "export interface Feed { watch(f: () => void): Feed; on(name: string, f: () => void): Feed; dispose(): void }",
    "export class Owner { constructor(feed: Feed) { feed.watch(() => {}); } dispose() {} }",
  ],
};

const texts = {};
function fileWith(text) {
  const file = path.join(import.meta.dirname, `typed-${Object.keys(texts).length}.ts`);
  texts[file] = text;
  return file;
}

const libraries = Object.entries(LIBRARIES).map(([name, text]) => [name, fileWith(text)]);
const declared = Object.entries(DECLARED).map(([name, [declarations, code]]) => {
  const names = [...declarations.matchAll(/export (?:declare )?\w+ (\w+)/g)].map(([, one]) => one);
  const source = `./${path.basename(fileWith(declarations), ".ts")}`;
  return [name, fileWith(`${declarations} ${code}`), fileWith(`import { ${names.join()} } from "${source}"; ${code}`)];
});
const program = createProgram(Object.keys(texts), texts);

function expectMarkedFindings(file) {
  const text = texts[file];
  // A type that does not resolve would keep every rule quiet.
  expect(program.getSemanticDiagnostics(program.getSourceFile(file)).map(({ messageText }) => messageText)).toEqual([]);
  expect(found(lintFile(file, [LEAK_RULES], { program, text }))).toEqual(markedIn(text));
}

test.each(libraries)("%s", (_, file) => expectMarkedFindings(file));

describe.each(declared)("%s", (_, local, importing) => {
  test("in the same file", () => expectMarkedFindings(local));
  test("in another file", () => expectMarkedFindings(importing));
});
