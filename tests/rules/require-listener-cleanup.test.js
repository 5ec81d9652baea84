import { finding, testRule } from "./rule-tester.js";

const component = (start, end) => `class A {
  h = () => {};
  g = () => {};
  constructor() {
    ${start}
  }
  dispose() {
    // Undo the constructor.
    ${end}
  }
}`;

testRule("require-listener-cleanup", {
  valid: [
    "export async function f(bus, h) { bus.subscribe(h); await work(); bus.unsubscribe(h); }",
    "export async function f(t, options) { t.addEventListener('a', () => {}, { ...options }); await work(); }",
    "export async function f(t, args) { t.addEventListener(...args); await work(); t.removeEventListener(...args); }",
    "export function f(controller) { return new Promise((done) => { controller.signal.addEventListener('abort', done); work(done); }); }",
    "export function f(t, h) { t.addEventListener('a', h); document.execCommand('x'); t.removeEventListener('a', h); }",
    "export async function f(t) { using stack = new DisposableStack(); const h = () => {}; t.on('a', h); stack.defer(() => t.off('a', h)); await work(); }",
    component("$(window).on('resize.a', this.h); this.off = bus.on('b', this.g);", "$(window).off('.a');"),
    "class A { constructor(s) { s.on('data', () => this.take()); s.on('close', () => this.dispose()); } dispose() {} }",
  ],
  invalid: [
    finding(
      "export async function f(bus, h) {\n  bus.«subscribe»(h);\n  // Wait.\n  await work();\n  bus.unsubscribe(h); // Done.\n}",
      "skippedRemoval",
      {
        options: { pairs: [{ add: "subscribe", remove: "unsubscribe" }] },
        data: { listener: "h", target: "bus", cause: "`await work()` on line 4 rejects" },
        suggest: {
          id: "useFinally",
          from: /\n {2}\/\/ Wait.*Done\./s,
          to: "\n  try {\n    // Wait.\n    await work();\n  } finally {\n    bus.unsubscribe(h); // Done.\n  }",
        },
      },
    ),
    finding(
      "export async function f(t, h) {\n  t.«on('a'», h);\n  const result = await work();\n  t.off('a', h);\n  return result;\n}",
      "skippedRemoval",
    ),
    finding("export function* f(t, h) { t.«on('a'», h); yield 1; t.off('a', h); }", "skippedRemoval", {
      data: { listener: "h", target: "t", cause: "the caller stops at the `yield` on line 1" },
    }),
    finding(
      "export async function f(signal) { signal.«addEventListener('abort'», () => {}); await work(); }",
      "neverRemoved",
    ),
    finding(
      "export const f = (signal) => new Promise((_, reject) => signal.«addEventListener('abort'», reject));",
      "neverRemoved",
    ),
    finding(
      "export const f = (bus) => new Promise((done) => { bus.«once('a'», done); setTimeout(done, 5); });",
      "leftAfterSettling",
    ),
    finding(
      "import { once } from 'node:events'; export const f = (bus) => Promise.race([«once(bus, 'a')», sleep(5)]);",
      "raceLoser",
    ),
    finding("useEffect(() => { «addEventListener('resize'», () => {}); });", "noTeardown"),
    finding(component("window.«addEventListener('a'», this.h, true);", "stop();"), "notTornDown", {
      suggest: { id: "addRemoval", from: "// Undo", to: "window.removeEventListener('a', this.h, true);\n    // Undo" },
    }),
    finding("t.off('a', «() => {}»);", "newFunction"),
    finding(
      component("window.addEventListener('a', this.h);", "window.«removeEventListener('a'», this.g);"),
      "otherListener",
      { suggest: { id: "matchAddition", from: "this.g)", to: "this.h)" } },
    ),
    finding(
      component("window.addEventListener('a', this.h);", "window.«removeEventListener('b'», this.h);"),
      "otherEvent",
      { suggest: { id: "matchAddition", from: "'b'", to: "'a'" } },
    ),
    finding(
      component("window.addEventListener('a', this.h);", "document.«removeEventListener('a'», this.h);"),
      "otherTarget",
      { suggest: { id: "matchAddition", from: "document", to: "window" } },
    ),
    finding(
      component("window.addEventListener('a', this.h);", "window.«removeEventListener('a'», this.h, true);"),
      "otherCapture",
      { suggest: { id: "matchAddition", from: "true", to: "{ capture: false }" } },
    ),
    finding(component("bus.addListener('a', this.h);", "bus.«addListener('a'», this.h); "), "addedAgain", {
      suggest: { id: "matchAddition", from: "addListener('a', this.h); ", to: "removeListener('a', this.h); " },
    }),
  ],
});
