// The tables of streams, binary data and types, held against Node itself and the compiler's declarations.
import { execFile } from "node:child_process";
import crypto from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { PassThrough, Readable, Writable } from "node:stream";
import consumers from "node:stream/consumers";
import url from "node:url";
import util from "node:util";
import zlib from "node:zlib";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import * as platform from "../../src/analysis/platform/index.ts";
import { compile } from "../rules/examples.js";

const SMALL_FILE = path.join(import.meta.dirname, "../../knip.json");
const HOLDERS = { crypto, fs, url, util, zlib };
const functionNamed = (name) => {
  const [first, ...rest] = name.split(".");
  const chain = rest.reduce((all, key) => [all[0]?.[key], ...all], [HOLDERS[first] ?? globalThis[first]]);
  return chain[0]?.bind(chain[1]);
};
const onThisNode = (names) => [...names].filter(functionNamed);

const PACKERS = {
  inflate: "deflate",
  inflateRaw: "deflateRaw",
  gunzip: "gzip",
  unzip: "gzip",
  brotliDecompress: "brotliCompress",
  zstdDecompress: "zstdCompress",
};
const packedFor = (unpacker, data) => zlib[`${PACKERS[unpacker]}Sync`](data);

function callWithLittle(name) {
  const [holder, method = ""] = name.split(".");
  const unpacker = method.replace("Sync", "");
  const given = {
    "Buffer.concat": [[Buffer.of(1)]],
    "Buffer.copyBytesFrom": [Uint8Array.of(1)],
    "Buffer.from": ["a"],
    "Array.from": ["a"],
    "crypto.pbkdf2Sync": ["a", "b", 1, 4, "sha1"],
    "crypto.scryptSync": ["a", "b", 4],
    "crypto.hkdfSync": ["sha1", "a", "b", "c", 4],
    "fs.fstatSync": [1],
    "fs.readFileSync": [SMALL_FILE],
    "Object.create": [Object.prototype],
    "Object.fromEntries": [[]],
    "Buffer.byteLength": ["a"],
    "url.pathToFileURL": ["a"],
    Buffer: ["a"],
  }[name];
  if (holder === "zlib") return zlib[method](unpacker in PACKERS ? packedFor(unpacker, "a") : "a");
  // The analysis takes the functions of `fs` for those of `fs/promises`.
  if (name === "fs.stat" || name === "fs.lstat") return fs.promises[method](SMALL_FILE);
  return functionNamed(name)(...(given ?? [holder === "fs" ? SMALL_FILE : 1]));
}

describe("binary data", () => {
  const buffersMade = [...platform.RESULT_OF_FUNCTION].flatMap(([name, type]) => (type === "Buffer" ? name : []));

  test.each([...new Set([...buffersMade, ...platform.POOLED_BUFFER_MAKERS])])("whether %s pools", (name) => {
    const { buffer, byteLength } = callWithLittle(name);
    expect(buffer.byteLength > byteLength).toBe(platform.POOLED_BUFFER_MAKERS.has(name));
  });

  test("a buffer below the limit is pooled", () => {
    const size = platform.POOLING_LIMIT - 1;
    expect(Buffer.allocUnsafe(size).buffer.byteLength).toBeGreaterThan(size);
  });

  test("every typed array is listed", () => {
    const base = Object.getPrototypeOf(Uint8Array);
    const all = Object.getOwnPropertyNames(globalThis).filter(
      (name) => name.endsWith("Array") && Object.getPrototypeOf(globalThis[name]) === base,
    );
    expect(onThisNode(platform.TYPED_ARRAYS).sort()).toEqual(all.sort());
  });

  test.each([
    ["Uint8Array", () => new Uint8Array(8), platform.PART_METHODS],
    ["Buffer", () => Buffer.alloc(8), platform.BUFFER_PART_METHODS],
  ])("the methods of a %s that share its memory", (_, make, partMethods) => {
    const names = new Set(
      [Buffer.prototype, Object.getPrototypeOf(Uint8Array.prototype), Object.prototype].flatMap(
        Object.getOwnPropertyNames,
      ),
    );
    const sharing = [...names].filter((name) => {
      const array = make();
      try {
        return name !== "constructor" && array[name](...(name === "fill" ? [0] : [])).buffer === array.buffer;
      } catch {
        return false;
      }
    });
    const listed = [...platform.IN_PLACE_METHODS, ...partMethods].filter((name) => name in make());
    expect(sharing.sort()).toEqual(listed.sort());
  });

  test.each([...platform.BYTE_VIEWS])("%s can start at an odd byte", (name) => {
    const make = name === "Buffer.from" ? Buffer.from : (...all) => new globalThis[name](...all);
    expect(make(new ArrayBuffer(8), 1, 3).byteLength).toBe(3);
  });

  test("what each narrow array makes of the end mark", () => {
    for (const name of platform.UNSIGNED_ARRAYS) expect(globalThis[name].of(-1)[0]).toBeGreaterThanOrEqual(0);
    for (const [name, width] of platform.SIGNED_ARRAY_WIDTHS) expect(globalThis[name].of(2 ** width - 1)[0]).toBe(-1);
  });

  test.each([...platform.VIEW_TESTS])("%s accepts a view and not its buffer", (name) => {
    expect([Buffer.of(1), new ArrayBuffer(1)].map((value) => functionNamed(name)(value))).toEqual([true, false]);
  });
});

describe("streams", () => {
  const unpackers = Object.keys(zlib).filter((name) => name in PACKERS);

  test("every function of zlib packs or is a listed decompressor", () => {
    const all = Object.keys(zlib).flatMap((name) => (name.endsWith("Sync") ? name.slice(0, -4) : []));
    const others = all.filter((name) => !Object.values(PACKERS).includes(name));
    expect(others.sort()).toEqual([...platform.DECOMPRESSORS].filter((name) => name in zlib).sort());
  });

  test.each(unpackers)("maxOutputLength stops %s, but not its stream", async (name) => {
    const packed = packedFor(name, Buffer.alloc(100_000));
    const options = { maxOutputLength: 1000 };
    expect(() => zlib[`${name}Sync`](packed, options)).toThrow(RangeError);
    const maker = `create${name[0].toUpperCase()}${name.slice(1)}`;
    expect(platform.isDecompressorName(maker)).toBe(true);
    expect(await consumers.buffer(zlib[maker](options).end(packed))).toHaveLength(100_000);
  });

  test("every consumer is listed", () => {
    expect([...platform.STREAM_CONSUMERS]).toEqual(expect.arrayContaining(Object.keys(consumers)));
  });

  test("maxBuffer ends a child that has no callback", async () => {
    const child = execFile(process.execPath, ["-e", "setInterval(() => console.log('a'.repeat(999)))"], {
      maxBuffer: 2000,
    });
    expect((await once(child, "close"))[1]).toBe("SIGTERM");
  });

  test("a stream with nothing ready gives null", () => {
    const stream = new PassThrough();
    expect([stream[platform.BUFFERED_AMOUNT], stream.read()]).toEqual([0, null]);
  });

  test("a hook that calls back with an error gets no more chunks", async () => {
    const chunks = [];
    const sink = new Writable({ write: (chunk, _, next) => next(new RangeError(String(chunks.push(chunk)))) });
    await once(Readable.from(["a", "b"]).pipe(sink), "error");
    expect(chunks).toHaveLength(1);
  });

  test("a read into a buffer may fall short", async () => {
    const handle = await fs.promises.open(SMALL_FILE);
    const result = await handle.read(Buffer.alloc(100_000)).finally(() => handle.close());
    expect(result[platform.COUNT_OF_FILLER]).toBe(fs.statSync(SMALL_FILE).size);
  });
});

describe("types", () => {
  const nameOfType = (value) => (typeof value === "object" ? value.constructor.name : typeof value);
  const samples = { TextDecoder: [new TextDecoder(), Buffer.of(1)], TextEncoder: [new TextEncoder(), "a"] };

  test.each(onThisNode(platform.RESULT_OF_FUNCTION.keys()))("the result of %s", async (name) => {
    expect(nameOfType(await callWithLittle(name))).toBe(platform.RESULT_OF_FUNCTION.get(name));
  });

  test.each([...platform.RESULT_OF_METHOD])("the result of the method %s", (name, type) => {
    const [owner, method = owner] = name.split(".");
    const candidates = Object.hasOwn(samples, owner)
      ? [samples[owner]]
      : [
          ["a", 0],
          [[], () => 0],
          [new Date(), 0],
          [1, 0],
          [new Set(), 0],
          [/a/, "a"],
        ];
    const results = candidates.flatMap(([one, argument]) =>
      one[method] && !(method === "toString" && one === 1) ? nameOfType(one[method](argument)) : [],
    );
    expect(new Set(results)).toEqual(new Set([type]));
  });

  test("the times of a file", () => {
    const stats = fs.statSync(SMALL_FILE);
    const dates = [];
    for (const key in stats) if (stats[key] instanceof Date) dates.push(`Stats.${key}`);
    expect([...platform.TYPE_OF_MEMBER.keys()].filter((name) => name.startsWith("Stats.")).sort()).toEqual(
      dates.sort(),
    );
  });

  const modules = [...platform.NODE_MODULES].map((name, i) => `import * as m${i} from "node:${name}";`).join("\n");
  const { files, program } = compile([{ name: "modules.ts", text: modules }]);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(files[0].file);
  const globals = checker.getSymbolsInScope(source, ts.SymbolFlags.Type | ts.SymbolFlags.Namespace);
  const isType = ({ flags }) => flags & ts.SymbolFlags.Type;
  const mayBePrimitive = (symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const primitive =
      ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.BigIntLike;
    return (type.isUnion() ? type.types : [type]).some(({ flags }) => flags & primitive);
  };
  const namespaced = globals
    .filter(({ name }) => ["Temporal", "Intl", "NodeJS"].includes(name))
    .flatMap((namespace) => checker.getExportsOfModule(namespace).map((one) => [`${namespace.name}.${one.name}`, one]));
  const globalTypes = new Map(
    [...globals.map((one) => [one.name, one]), ...namespaced].filter(([, one]) => isType(one)),
  );

  test("every listed class is declared", () => {
    const listed = [...platform.GLOBAL_CLASSES, ...platform.NAMESPACED_CLASSES];
    expect(listed.filter((name) => !globalTypes.has(name))).toEqual([]);
  });

  test("no global type that is taken for a class can be a primitive", () => {
    const wrong = [...globalTypes].filter(([name, symbol]) => platform.isGlobalClass(name) && mayBePrimitive(symbol));
    expect(wrong.map(([name]) => name)).toEqual([]);
  });

  test("no type of Node's modules that is taken for a class can be a primitive", () => {
    const exported = source.statements.flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
    );
    expect(exported.length).toBeGreaterThan(500);
    const wrong = exported.filter(
      (symbol) => isType(symbol) && platform.isNodeClass(symbol.name) && mayBePrimitive(symbol),
    );
    expect(wrong.map(({ name }) => name)).toEqual([]);
  });
});
