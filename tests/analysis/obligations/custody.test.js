import { expect, test } from "vitest";
import { closingAt, custodyOf, uncalledCloserAt } from "../../../src/analysis/obligations/handles.ts";
import { callsNamed, textOf } from "../../../src/analysis/syntax/index.ts";
import { ask, custodyAt } from "./ask.js";

function custody(text) {
  return ask(text, (file) => {
    const { handle, releases, transfers } = custodyAt(file, callsNamed(file, ["acquire"])[0]);
    return { handle: handle?.place.key, releases: releases.length, isHandedOver: transfers.length > 0 };
  });
}

test.each([
  ["acquire();", undefined],
  ["const a = acquire();", "a"],
  ["const a = await acquire();", "a"],
  ["const a = ready ? acquire() : null;", "a"],
  ["const a = acquire().on('error', log);", "a"],
  ["const a = acquire().setNoDelay();", "a"],
  ["const a = acquire().size();", undefined],
  ["class A { b = acquire(); }", "b"],
  ["class A { f() { const a = acquire(); this.b = a; } }", "b"],
  ["function f() { const a = acquire(); ref.current = a; }", "current"],
])("the handle of %s is %s", (text, handle) => {
  expect(custody(text).handle).toBe(handle);
});

test.each([
  ["const a = acquire(); release(a);", 1],
  ["const a = acquire(); const b = a; release(a); release(b!);", 2],
  ["class A { #a; f() { this.#a = acquire(); } g() { release(this.#a); } }", 1],
  ["class A { a; f() { this.a = acquire(); } g() { const { a } = this; release(a); } }", 1],
  ["const a = acquire(); release(b);", 0],
  ["const a = acquire(); release(b, a);", 0],
  ["const a = acquire(); { const a = 1; release(a); }", 0],
])("%s has %i releases", (text, releases) => {
  expect(custody(text).releases).toBe(releases);
});

test.each([
  ["returned", "function f() { return acquire(); }", true],
  ["returned in an object", "function f() { const a = acquire(); return { a }; }", true],
  ["returned to forEach", "list.forEach(() => acquire());", false],
  ["returned to a hook that ignores it", "onMounted(() => acquire());", false],
  ["returned to a hook that calls it", "useEffect(() => acquire(), []);", true],
  ["declared with using", "function f() { using a = acquire(); }", true],
  ["put on a caller's list", "function f(list) { list.push(acquire()); }", true],
  [
    "put on a list that is walked",
    "class A { #all = []; f() { this.#all.push(acquire()); } g() { this.#all.forEach(end); } }",
    true,
  ],
  ["put on a list that nothing reads", "class A { #all = []; f() { this.#all.push(acquire()); } }", false],
  ["stored in a caller's object", "function f(state) { state.a = acquire(); }", true],
  ["stored in a base class's field", "class A extends B { f() { this.a = acquire(); } }", true],
  ["passed on and never released", "const a = acquire(); inspect(a);", true],
  ["passed on and released", "const a = acquire(); inspect(a); release(a);", false],
  ["only tested", "const a = acquire(); if (a && a !== b) a.run();", false],
  ["only an effect's input", "const a = acquire(); useEffect(run, [a]);", false],
  ["used too often to follow", `const a = acquire(); ${"a.run();".repeat(201)}`, true],
])("what is %s", (_, text, isHandedOver) => {
  expect(custody(text).isHandedOver).toBe(isHandedOver);
});

test.each([
  ["a.close();", { closed: ["a.close()"], uncalled: [] }],
  ["a?.close();", { closed: ["a?.close()"], uncalled: [] }],
  ["a[Symbol.dispose]();", { closed: ["a[Symbol.dispose]()"], uncalled: [] }],
  ["onExit(a.close);", { closed: ["a.close"], uncalled: [] }],
  ["if (a.close) log();", { closed: [], uncalled: [] }],
  ["a.flush();", { closed: [], uncalled: [] }],
  ["a.close;", { closed: [], uncalled: ["a.close"] }],
  ["a.close.bind(a);", { closed: [], uncalled: ["a.close.bind(a)"] }],
])("the closer in %s", (text, expected) => {
  const closers = new Set(["close", "[Symbol.dispose]"]);
  const found = ask(`const a = acquire(); ${text}`, (file) => {
    const { uses, releases } = custodyOf(file, callsNamed(file, ["acquire"])[0], (use) => closingAt(use, closers));
    const texts = (nodes) => nodes.map((node) => textOf(file, node));
    return { closed: texts(releases), uncalled: texts(uses.flatMap((use) => uncalledCloserAt(use, closers) ?? [])) };
  });
  expect(found).toEqual(expected);
});
