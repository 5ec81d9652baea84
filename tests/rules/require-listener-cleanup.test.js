import { testOptions, testRemedies } from "./remedies.js";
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
    finding("export function* f(t, h) { t.«on('a'», h); yield 1; t.off('a', h); }", "skippedRemoval"),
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
    finding("useEffect(() => { «addEventListener('resize'», () => {}); }, []);", "noTeardown"),
    finding(component("window.«addEventListener('a'», this.h, true);", "stop();"), "notTornDown", {
      suggest: {
        id: "addRemoval",
        from: "stop();",
        to: "stop();\n    window.removeEventListener('a', this.h, { capture: true });",
      },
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
    finding(
      component("window.addEventListener('a', this.h);", "window.«addEventListener('a'», this.h); "),
      "addedAgain",
      {
        suggest: {
          id: "matchAddition",
          from: "addEventListener('a', this.h); ",
          to: "removeEventListener('a', this.h); ",
        },
      },
    ),
  ],
});

const view = (start, end) =>
  `export class View {\n  h = () => draw(this);\n  g = () => {};\n  ${start}\n  ngOnDestroy() { ${end} }\n}`;
const ADD = "ngOnInit() { window.addEventListener('a', this.h); }";
const REMOVE = "window.removeEventListener('a', this.h);";

testRemedies("require-listener-cleanup", [
  {
    id: "skippedRemoval",
    code: "export async function f(bus, h) {\n  bus.«on('a'», h);\n  await work();\n  bus.off('a', h);\n}",
    text: "`h` stays on `bus` if `await work()` on line 3 rejects, although line 4 releases it on another path. Remove it in a `finally` block.",
    remedy: [/await work.*h\);/s, "try { await work(); } finally { bus.off('a', h); }"],
  },
  {
    id: "neverRemoved",
    code: "export async function f(signal) { const h = () => {}; signal.«addEventListener('abort'», h); await work(); }",
    remedy: ["await work();", "try { $& } finally { signal.removeEventListener('abort', h); }"],
  },
  {
    id: "removedTooEarly",
    code: "export async function f(bus) { const h = () => {}; bus.off('a', h); bus.«on('a'», h); await work(); }",
    remedy: [/bus.off.*;/, "bus.on('a', h); try { await work(); } finally { bus.off('a', h); }"],
  },
  {
    id: "leftAfterSettling",
    code: "export const f = (bus) => new Promise((done) => { bus.«once('a'», done); setTimeout(done, 5); });",
    remedy: ["setTimeout(done,", "setTimeout(() => { bus.off('a', done); done(); },"],
  },
  {
    id: "raceLoser",
    code: "import { once } from 'node:events'; export async function f(bus) { await Promise.race([«once(bus, 'a')», sleep(5)]); }",
    remedy: [
      /await.*;/,
      "const race = new AbortController(); try { await Promise.race([once(bus, 'a', { signal: race.signal }), sleep(5)]); } finally { race.abort(); }",
    ],
  },
  {
    id: "notTornDown",
    code: view("ngOnInit() { window.«addEventListener('a'», this.h); }", "stop();"),
    text: "`this.h` stays on `window` after `ngOnDestroy`, and each mount adds another. Remove it there.",
    remedy: ["stop();", REMOVE],
  },
  {
    id: "noTeardown",
    code: "export default { setup() { const h = () => {}; onMounted(() => { window.«addEventListener('a'», h); }); } };",
    text: "`h` stays on `window` after the component is gone, and each mount adds another. Remove it in `onUnmounted`.",
    remedy: ["onMounted", "onUnmounted(() => window.removeEventListener('a', h)); $&"],
  },
  {
    id: "overwritten",
    code: view("ngOnChanges() { this.h = () => draw(); window.«addEventListener('a'», this.h); }", REMOVE),
    remedy: ["this.h = ", `${REMOVE} $&`],
  },
  {
    id: "tooLate",
    code: view(
      "async ngOnInit() { await load(); window.«addEventListener('a'», this.h); }",
      `this.destroyed = true; ${REMOVE}`,
    ),
    remedy: ["await load();", "$& if (this.destroyed) return;"],
  },
  {
    id: "newFunction",
    code: view(ADD, "window.removeEventListener('a', «this.h.bind(this)»);"),
    remedy: [".bind(this)", ""],
  },
  {
    id: "otherListener",
    code: view(ADD, "window.«removeEventListener('a'», this.g);"),
    remedy: ["this.g)", "this.h)"],
  },
  { id: "otherEvent", code: view(ADD, "window.«removeEventListener('b'», this.h);"), remedy: ["'b'", "'a'"] },
  {
    id: "otherTarget",
    code: view(ADD, "document.«removeEventListener('a'», this.h);"),
    remedy: ["document", "window"],
  },
  { id: "otherCapture", code: view(ADD, "window.«removeEventListener('a'», this.h, true);"), remedy: [", true", ""] },
  {
    id: "addedAgain",
    code: view(ADD, " window.«addEventListener('a'», this.h);"),
    remedy: ["  window.add", " window.remove"],
  },
  {
    id: "newTarget",
    code: view(
      "ngOnInit() { matchMedia('print').addEventListener('change', this.h); }",
      "matchMedia('print').«removeEventListener('change'», this.h);",
    ),
    remedy: [
      /ngOnInit.*/s,
      "list = matchMedia('print'); ngOnInit() { this.list.addEventListener('change', this.h); } ngOnDestroy() { this.list.removeEventListener('change', this.h); } }",
    ],
  },
]);

testOptions("require-listener-cleanup", [
  [
    { pairs: [{ add: "watch", remove: "unwatch" }] },
    "export async function f(bus, h) { bus.watch(h); await work(); bus.unwatch(h); }",
    [0, 1],
  ],
  [
    { reportUnproven: true },
    "export class AppComponent { ngOnInit() { window.addEventListener('a', () => draw(this)); } }",
    [0, 1],
  ],
  [
    { ignoreMinor: true },
    "export function Toolbar() { useEffect(() => { window.addEventListener('a', () => draw()); }, []); }",
    [1, 0],
  ],
]);
