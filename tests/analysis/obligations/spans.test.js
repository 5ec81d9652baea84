import { expect, test } from "vitest";
import { spansOf } from "../../../src/analysis/obligations/spans.ts";
import { askAboutFirst } from "./ask.js";

const spans = (text, facts) => askAboutFirst(text, facts, (file, first, all) => [...spansOf(file, first, all)]);
const kinds = (text, facts) => spans(text, facts).map(({ kind }) => kind);

test.each([
  ["acquire(tick);", []],
  ["export function refresh() { acquire(tick); }", []],
  ["async function f() { const a = acquire(); await work(); release(a); }", ["call"]],
  ["new Promise((resolve) => { acquire(resolve); });", ["promise"]],
  [
    "function f() { const { promise, resolve } = Promise.withResolvers(); acquire(resolve); return promise; }",
    ["promise"],
  ],
  ["function f(done) { const a = acquire(tick); work(() => { release(a); done(); }); }", ["operation"]],
  ["function Panel() { useEffect(() => { acquire(tick); }, []); }", ["component"]],
  ["class A { constructor() { acquire(tick); } dispose() {} }", ["component"]],
  ["class A { static a = acquire(tick); dispose() {} }", []],
  ["class A { a; play() { this.a = acquire(); } pause() { release(this.a); } }", ["handle"]],
  ["bus.on('change', () => { acquire(tick); });", ["round"]],
  ["bus.once('change', () => { acquire(tick); });", []],
  ["let isOn; bus.on('change', () => { if (isOn) return; isOn = true; acquire(tick); });", []],
  ["class A { a; ngOnChanges() { this.a = acquire(); } ngOnDestroy() {} }", ["component", "handle", "round"]],
])("%s serves %j", (text, expected) => {
  expect(kinds(text)).toEqual(expected);
});

test.each([
  ["await work(); release(a);", "inline"],
  ["try { await work(); } finally { release(a); }", "inline"],
  ["const end = () => release(a); await work(); end();", "inline"],
  ["return () => release(a);", "returned"],
  ["return work().then(() => release(a));", "chained"],
  ["await work();", "none"],
])("in a call that goes on with %s the clean-up is %s", (rest, cleanUp) => {
  const [span] = spans(`async function f() { const a = acquire(); ${rest} }`, { purpose: "work" });
  expect(span).toMatchObject({ kind: "call", cleanUp });
});

test.each([
  ["async function f() { const a = acquire(); await work(); }", { purpose: "work" }, ["call"], []],
  [
    "Promise.race([work(), new Promise((_, reject) => { acquire(reject); })]);",
    { purpose: "work" },
    ["race"],
    ["promise"],
  ],
  ["bus.on('change', () => { acquire(tick); });", { isIdempotent: true }, [], ["round"]],
  ["bus.on('change', () => { acquire(tick); });", { lasts: "until its event" }, [], ["round"]],
  ["onMounted(() => { acquire(tick); });", { lasts: "briefly" }, [], ["component"]],
  ["onMounted(() => { acquire(tick); });", { subjectEnds: [] }, ["subject"], ["component"]],
  ["class A { start() { acquire(tick); } stop() {} }", { runsByItself: true }, ["component"], []],
])("%s with %j serves %j, and otherwise %j", (text, facts, withFacts, without) => {
  expect([kinds(text, facts), kinds(text)]).toEqual([withFacts, without]);
});

test.each([
  ["setInterval(() => { acquire(tick); });", { kind: "event", name: "setInterval" }],
  ["function hook() { acquire(tick); } bus.on('change', () => hook());", { kind: "event", name: "change" }],
  ["watch(source, () => { acquire(tick); });", { kind: "update", name: "watch" }],
  ["class A extends Component { render() { acquire(tick); } }", { kind: "update", name: "render" }],
])("a round of %s", (text, repetition) => {
  expect(spans(text).at(-1)).toMatchObject({ kind: "round", repetition });
});
