// The tables of things to close, held against Node itself and the compiler's declarations.
import { resolveObjectURL } from "node:buffer";
import dgram from "node:dgram";
import { once } from "node:events";
import fs from "node:fs";
import http2 from "node:http2";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import threads from "node:worker_threads";
import ts from "typescript";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import * as platform from "../../src/analysis/platform/index.ts";
import { createProgram } from "../corpus/lint.js";

const { CLOSERS_OF_MAKER, CLOSING_FUNCTIONS } = platform;

const FOLDER = fs.mkdtempSync(path.join(os.tmpdir(), "watertight-"));
const FILE = path.join(FOLDER, "a.txt");
fs.writeFileSync(FILE, "a\n");
afterAll(() => fs.rmSync(FOLDER, { recursive: true }));

async function portOf(server) {
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

async function connected(connect) {
  const port = await portOf(net.createServer((peer) => peer.on("error", () => {}).resume()));
  const socket = connect(port, "127.0.0.1").resume();
  await once(socket, "connect");
  return socket;
}

/** Makers of things that say when they have closed. */
const EMITTERS = {
  "net.connect": () => connected(net.connect),
  "net.createConnection": () => connected(net.createConnection),
  "fs.watch": () => fs.watch(FILE),
  "dgram.createSocket": () => dgram.createSocket("udp4"),
  "worker_threads.Worker": () => new threads.Worker("setInterval(() => {}, 1000)", { eval: true }),
  async "http2.connect"() {
    const session = http2.connect(`http://127.0.0.1:${await portOf(http2.createServer())}`);
    await once(session, "connect");
    return session;
  },
};

describe.each(Object.entries(EMITTERS))("%s", (maker, make) => {
  test.each(CLOSERS_OF_MAKER.get(maker))("is closed by %s", async (closer) => {
    const thing = await make();
    const closing = once(thing, thing instanceof threads.Worker ? "exit" : "close");
    thing[closer]();
    await expect(closing).resolves.toBeInstanceOf(Array);
  });
});

test.each(CLOSERS_OF_MAKER.get("fs.promises.open"))("a file handle is closed by %s", async (closer) => {
  const handle = await fs.promises.open(FILE, "r+");
  onTestFinished(() => handle.close());
  const result = await handle[closer]();
  if (result?.writable) await once(result.end(), "close");
  else if (result) for await (const part of result) expect(part).toBeDefined();
  await expect.poll(() => handle.fd).toBe(-1);
});

test.each(CLOSING_FUNCTIONS.get("fs.openSync"))("a descriptor is closed by fs.%s", async (closer) => {
  const descriptor = fs.openSync(FILE);
  await new Promise((resolve) =>
    closer.endsWith("Sync") ? resolve(fs[closer](descriptor)) : fs[closer](descriptor, resolve),
  );
  expect(() => fs.fstatSync(descriptor)).toThrow("EBADF");
});

test.each(CLOSING_FUNCTIONS.get("URL.createObjectURL"))("an object URL holds its blob until %s", (closer) => {
  const address = URL.createObjectURL(new Blob(["a"]));
  expect(resolveObjectURL(address).size).toBe(1);
  URL[closer](address);
  expect(resolveObjectURL(address)).toBeUndefined();
});

describe("the declarations", () => {
  const MODULES = ["fs", "net", "tls", "http2", "dgram", "worker_threads"];
  const isPlatforms = (maker) => MODULES.includes(maker.split(".")[0]) || /^[A-Z]\w+$/.test(maker);
  // `fs.open` is the name of the `open` in `node:fs/promises` too.
  const makers = [...CLOSERS_OF_MAKER.keys()].filter((maker) => isPlatforms(maker) && maker !== "fs.open");
  const names = [...makers, ...platform.OBSERVERS];

  const file = path.join(import.meta.dirname, "declarations.ts");
  const imports = MODULES.map((name) => `import * as ${name} from "node:${name}";`).join("");
  const program = createProgram([file], { [file]: `${imports} [${names.join()}];` });
  const checker = program.getTypeChecker();
  const { elements } = program.getSourceFile(file).statements.at(-1).expression;

  function membersOfProduct(name) {
    const maker = checker.getTypeAtLocation(elements[names.indexOf(name)]);
    const [signature] = [...maker.getConstructSignatures(), ...maker.getCallSignatures()];
    return checker
      .getAwaitedType(signature.getReturnType())
      .getProperties()
      .map((member) => member.name);
  }

  test.each(makers)("what %s makes has each of its closers", (maker) => {
    expect(membersOfProduct(maker)).toEqual(expect.arrayContaining(CLOSERS_OF_MAKER.get(maker)));
  });

  test.each([...platform.OBSERVERS])("a %s observes until it is disconnected", (name) => {
    expect(membersOfProduct(name)).toEqual(expect.arrayContaining(["observe", "disconnect"]));
  });

  test("the types that the tables name are declared, but for two of VS Code's", () => {
    const declared = new Set();
    const visit = (node) => {
      if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) declared.add(node.name?.text);
      else ts.forEachChild(node, visit);
    };
    program.getSourceFiles().forEach(visit);
    const named = [...platform.ONE_JOB_TYPES, ...platform.SELF_ENDING_RESOURCES];
    expect(named.filter((name) => !declared.has(name))).toEqual(["CancellationTokenSource", "Emitter"]);
  });
});

test.each([...platform.SELF_RETURNING_METHODS])("%s gives its handle back", async (method) => {
  const handles = [setTimeout(() => {}), new net.Socket(), net.createServer()];
  const handle = handles.find((one) => method in one);
  const given = { listen: [0, "127.0.0.1"], setEncoding: ["utf8"], setTimeout: [0] }[method];
  expect(handle[method](...(given ?? (platform.ADDERS.has(method) ? ["a", () => {}] : [])))).toBe(handle);
  if (method === "listen") await once(handle, "listening");
  for (const one of handles) (one.close ?? one.destroy).call(one);
});
