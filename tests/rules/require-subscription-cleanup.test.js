import { expect, test } from "vitest";
import { lintWith } from "./programs.js";
import { testOptions, testRemedies } from "./remedies.js";
import { finding, testRule } from "./rule-tester.js";

const RULE = "require-subscription-cleanup";
const view = (start, end) =>
  `export class View {\n  constructor(private store: Store) {}\n  ${start}\n  ngOnDestroy() { ${end} }\n}`;
const SUBSCRIBE = "this.handle = this.store.«subscribe»(() => draw());";
const UNDO = "this.handle?.unsubscribe();";

testRemedies(RULE, [
  {
    id: "skipped",
    code: "export async function f(store) { const handle = store.«subscribe»(() => draw()); if (isDone()) return; await work(); handle.unsubscribe(); }",
    remedy: [/(if.*work\(\);)(.*;)/, "try { $1 } finally { $2 }"],
  },
  {
    id: "neverReleased",
    code: "export function f(store) { store.events.on('tick', () => { store.changes.«subscribe»(() => draw()); }); }",
    remedy: [/(store.events.*)(store.changes)/, "let handle; $1handle?.unsubscribe(); handle = $2"],
  },
  {
    id: "notTornDown",
    code: view(`ngOnInit() { ${SUBSCRIBE} }`, "stop();"),
    text: "`this.handle` stays subscribed after `ngOnDestroy`, and each mount adds another. Undo it there.",
    remedy: ["stop();", UNDO],
  },
  {
    id: "notTornDown",
    code: "export function Pane({ store }) { useEffect(() => { store.«subscribe»(() => draw()); }, []); }",
    remedy: ["store.subscribe", "return $&"],
  },
  {
    id: "overwritten",
    code: view(`ngOnChanges() { ${SUBSCRIBE} }`, UNDO),
    text: "`this.handle` stays subscribed when this line replaces its only handle, and each run of `ngOnChanges` adds another. Undo it first.",
    remedy: ["this.handle =", `${UNDO} $&`],
  },
  {
    id: "overwritten",
    code: view(
      `async ngOnChanges() { ${UNDO} await load(); if (this.destroyed) return; ${SUBSCRIBE} }`,
      `this.destroyed = true; ${UNDO}`,
    ),
    remedy: ["this.handle =", `${UNDO} $&`],
  },
  {
    id: "tooLate",
    code: view(`async ngOnInit() { await load(); ${SUBSCRIBE} }`, `this.destroyed = true; ${UNDO}`),
    remedy: ["await load();", "$& if (this.destroyed) return;"],
  },
  {
    id: "mismatched",
    code: view(`ngOnInit() { ${SUBSCRIBE} }`, "this.handle.unsubscribe;"),
    remedy: ["unsubscribe;", "unsubscribe();"],
  },
  {
    id: "mismatched",
    code: view(
      "private ended = new Subject(); ngOnInit() { this.store.changes.pipe(takeUntil(this.ended)).«subscribe»(() => draw()); }",
      "stop();",
    ),
    remedy: ["stop();", "this.ended.next();"],
  },
]);

testOptions(RULE, [
  [
    { endingOperators: ["whileShown"] },
    view("ngOnInit() { this.store.changes.pipe(whileShown(this)).subscribe(() => draw()); }", ""),
    [1, 0],
  ],
  [{ pairs: [{ add: "enlist", remove: "dismiss" }] }, view("ngOnInit() { this.store.enlist(this); }", ""), [0, 1]],
  [
    { pairs: [{ add: "enlist", remove: "dismiss" }] },
    view("ngOnInit() { this.store.enlist(this); }", "this.store.dismiss(this);"),
    [0, 0],
  ],
  [{ reportUnproven: true }, "export class AppComponent { ngOnInit() { store.subscribe(() => draw(this)); } }", [0, 1]],
  [
    { ignoreMinor: true },
    "export function Toolbar() { useEffect(() => { store.subscribe(() => draw()); }, []); }",
    [1, 0],
  ],
]);

testRule(RULE, {
  valid: [view("ngOnInit() { this.store.changes.pipe(take(1)).subscribe(() => draw()); }", "")],
  invalid: [
    finding(
      "export function Pane() { useEffect(() => { const observer = new ResizeObserver(draw); observer.«observe»(document.body); return () => { stop(); }; }, []); }",
      "notTornDown",
      { suggest: { id: "addRelease", from: "stop();", to: "stop(); observer?.disconnect();" } },
    ),
  ],
});

const KEPT = "ngOnInit() { this.handle = this.store.subscribe(() => draw()); }";

test.each([
  [view(KEPT, "this.handle.unsubscribe;"), "Call `unsubscribe()`."],
  [view(KEPT, "this.handle.unsubscribe.bind(this.handle);"), "Call `unsubscribe()`."],
  [
    "export function watch(a, b) { const o = new ResizeObserver(draw); o.observe(a); return () => o.unobserve(b); }",
    "Pass both calls the same argument.",
  ],
])("a release that cannot work is told how to: %s", (text, correction) => {
  const messages = lintWith(RULE, "view.ts", { text, cwd: process.cwd() }).map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining(correction)]);
});
