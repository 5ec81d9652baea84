import { describe, expect, test } from "vitest";
import { isHandedOver, isReleasedOn } from "../../../src/analysis/obligations/discharge.ts";
import { holderEndsToo } from "../../../src/analysis/obligations/holder-ends.ts";
import { waysOutOf } from "../../../src/analysis/obligations/ways-out.ts";
import { askAboutSpan } from "./ask.js";

describe("released, on each way out in turn", () => {
  const released = (kind, text) =>
    askAboutSpan(text, kind, {}, (file, acquisition, span) =>
      [...waysOutOf(file, acquisition, span)].map((wayOut) => isReleasedOn(file, acquisition, span, wayOut)),
    );

  test.each([
    ["return () => release(a);", [true]],
    ["return job.then(() => release(a));", [false]],
    ["return job.then(() => release(a), () => release(a));", [true]],
    ["return job.then(() => release(a)).catch(log);", [false]],
    ["return job.then(() => release(a)).catch(() => release(a));", [true]],
    ["if (empty) return; release(a);", [false]],
  ])("of a call that goes on with %s", (rest, expected) => {
    expect(released("call", `function f() { const a = acquire(); ${rest} }`)).toEqual(expected);
  });

  test.each([
    ["job.then(() => { release(a); resolve(); }, reject);", [true, false]],
    ["job.then(() => { resolve(); release(a); }, (e) => { release(a); reject(e); });", [true, true]],
    ["job.finally(() => release(a)).then(resolve, reject);", [true, true]],
    ["const end = () => release(a); work((e) => { end(); if (e) reject(e); else resolve(); });", [true, true]],
    ["work((e) => { if (e) return reject(e); release(a); resolve(); });", [true, false]],
  ])("of a promise that goes on with %s", (rest, expected) => {
    expect(released("promise", `new Promise((resolve, reject) => { const a = acquire(); ${rest} });`)).toEqual(
      expected,
    );
  });

  test.each([
    ["dispose() { release(this.a); }", [true]],
    ["dispose() { this.#end(); } #end() { release(this.a); }", [true]],
    ["dispose() { release(this.b); }", [false]],
    ["dispose() {} #end() { release(this.a); }", [false]],
  ])("of an object with %s", (members, expected) => {
    expect(released("component", `class A { a = acquire(); ${members} }`)).toEqual(expected);
  });

  test.each([
    ["useEffect(() => { const a = acquire(); return () => release(a); }, []);", [true]],
    ["useEffect(async () => { const a = acquire(); return () => release(a); }, []);", [false]],
    ["onMounted(() => { const a = acquire(); return () => release(a); });", [false]],
    ["let a; onMounted(() => { a = acquire(); }); onUnmounted(() => release(a));", [true]],
    ["let a; onMounted(async () => { await load(); a = acquire(); }); onUnmounted(() => release(a));", [true, false]],
    [
      "let a, gone; onMounted(async () => { await load(); if (!gone) a = acquire(); }); onUnmounted(() => { gone = true; release(a); });",
      [true, true],
    ],
  ])("of a component that does %s", (body, expected) => {
    expect(released("component", `function usePanel() { ${body} }`)).toEqual(expected);
  });
});

test.each([
  ["call", "async function f() { const a = acquire(); await job; release(a); }", {}, false],
  [
    "call",
    "async function f(stack) { const a = acquire(); stack.defer(() => release(a)); await job; release(a); }",
    {},
    true,
  ],
  ["promise", "new Promise((resolve) => { const a = acquire(); work(() => { release(a); resolve(); }); });", {}, false],
  ["promise", "new Promise((resolve) => { const a = acquire(resolve); undoers.push(() => release(a)); });", {}, true],
  ["component", "onMounted(() => { acquire(); });", {}, false],
  ["component", "onMounted(() => { acquire(); });", { endsWithComponent: true }, true],
  ["component", "onMounted(() => { owner.add(acquire()); });", {}, true],
])("handed over by the %s in %s with %j: %s", (kind, text, facts, expected) => {
  expect(askAboutSpan(text, kind, facts, isHandedOver)).toBe(expected);
});

describe("its holder ends too", () => {
  test.each([
    ["bus.acquire(tick); await job;", false],
    ["const own = new Bus(); own.acquire(tick); await job;", true],
    ["bus.acquire(tick); await job; bus.destroy();", true],
    ["bus.acquire(tick); await pipeline(bus, sink);", true],
    ["acquire(tick); await job;", false],
  ])("in a call that does %s: %s", (body, expected) => {
    const text = `export async function f(bus) { ${body} }`;
    expect(askAboutSpan(text, "call", { purpose: "work" }, holderEndsToo)).toBe(expected);
  });

  test.each([
    ["constructor() { window.acquire(tick); } dispose() {}", false],
    ["constructor(bus) { bus.acquire(tick); } dispose() {}", false],
    ["bus = inject(Bus); constructor() { this.bus.acquire(tick); } dispose() {}", false],
    ["bus = new Bus(); constructor() { this.bus.acquire(tick); } dispose() {}", true],
    ["constructor() { this.acquire(tick); } dispose() {}", true],
    ["constructor(private bus) { this.bus.acquire(tick); } dispose() { this.bus.destroy(); }", true],
  ])("in a class with %s: %s", (members, expected) => {
    expect(askAboutSpan(`class A { ${members} }`, "component", {}, holderEndsToo)).toBe(expected);
  });

  test.each([
    ["bus.on('change', () => { window.acquire(tick); });", false],
    ["server.on('connection', (socket) => { socket.acquire(tick); });", true],
  ])("in each round of %s: %s", (text, expected) => {
    expect(askAboutSpan(text, "round", {}, holderEndsToo)).toBe(expected);
  });
});
