import { expect, test } from "vitest";
import { waysOutOf } from "../../../src/analysis/obligations/ways-out.ts";
import { textOf } from "../../../src/analysis/syntax/index.ts";
import { askAboutSpan, inWords } from "./ask.js";

function waysOut(kind, text, { facts, word = inWords } = {}) {
  return askAboutSpan(text, kind, facts, (file, acquisition, span) => [
    ...new Set([...waysOutOf(file, acquisition, span)].map((wayOut) => word(file, wayOut))),
  ]);
}

test.each([
  ["release(a);", []],
  ["if (empty) return; release(a);", ["return: return;"]],
  ["if (bad) throw error; release(a);", ["throw: throw error;"]],
  ["await job; release(a);", ["throw: await job"]],
  ["parse(); release(a);", ["throw: parse()"]],
  ["parse(); if (empty) return; release(a);", ["return: return;", "throw: parse()"]],
  ["console.log(Date.now()); list.push(1); release(a);", []],
  ["await new Promise((resolve) => setTimeout(resolve)); release(a);", []],
  ["try { await job; } finally { release(a); }", []],
  ["try { await job; } catch {} release(a);", []],
  ["if (!a) return; release(a);", []],
  ["if (bad) process.exit(1); release(a);", []],
  ["parse(); return () => release(a);", ["return: return () => release(a);"]],
  ["return job.then(() => release(a));", ["rejection: job.then(() => release(a))"]],
  ["return job.catch(() => {}).then(() => release(a));", []],
])("a call that goes on with %s", (rest, expected) => {
  expect(waysOut("call", `async function f() { const a = acquire(); ${rest} }`)).toEqual(expected);
});

test("an awaited acquisition that rejects has acquired nothing", () => {
  expect(waysOut("call", "async function f() { const a = await acquire(); release(a); }")).toEqual([]);
});

test("a promise ends by each use of its settlers", () => {
  const text = "new Promise((resolve, reject) => { acquire(resolve); job.catch(reject); });";
  expect(waysOut("promise", text)).toEqual(["ending: resolve", "ending: reject"]);
});

test("an operation ends by each call of its callback", () => {
  const text = "function f(done) { const a = acquire(); work((e) => { if (e) return done(e); release(a); done(); }); }";
  const word = (file, { node }) => textOf(file, node.parent);
  expect(waysOut("operation", text, { word })).toEqual(["done(e)", "done()"]);
});

test("a race ends for those that lose it", () => {
  expect(waysOut("race", "Promise.race([job, acquire()]);", { facts: { purpose: "work", transfers: [] } })).toEqual([
    "lost race: Promise.race([job, acquire()])",
  ]);
});

test.each([
  ["acquire(); await load();", ["teardown"]],
  ["await load(); acquire();", ["teardown", "early teardown: await load()"]],
  ["load().then(() => { acquire(); });", ["teardown", "early teardown: load().then"]],
  ["await nextTick(); acquire();", ["teardown"]],
])("a component whose mount hook does %s", (body, expected) => {
  expect(waysOut("component", `function usePanel() { onMounted(async () => { ${body} }); }`)).toEqual(expected);
});

test.each([
  ["play() { this.a = acquire(); }", ["each call"]],
  ["play() { release(this.a); this.a = acquire(); }", []],
  ["play() { if (this.a) return; this.a = acquire(); }", []],
  ["play() { this.a = acquire(); } pause() { release(this.a); }", []],
  ["play() { this.a ??= acquire(); }", []],
  ["constructor() { this.a = acquire(); }", []],
  ["constructor() { this.a = acquire(); this.a = other; }", ["this.a = other"]],
  ["constructor() { this.a = acquire(); } forget() { this.a = null; }", ["this.a = null"]],
  ["constructor(all) { for (const one of all) this.a = acquire(); }", ["each loop"]],
  ["constructor() { bus.on('change', () => { this.a = acquire(); }); }", ["each event"]],
  ["async play() { release(this.a); await load(); this.a = acquire(); }", ["each call, during await load()"]],
])("the handle of a class with %s", (members, expected) => {
  const word = (file, { node, repetition, wait }) => {
    if (!repetition) return textOf(file, node);
    return wait ? `each ${repetition.kind}, during ${textOf(file, wait)}` : `each ${repetition.kind}`;
  };
  expect(waysOut("handle", `class A { a; ${members} dispose() { release(this.a); } }`, { word })).toEqual(expected);
});
