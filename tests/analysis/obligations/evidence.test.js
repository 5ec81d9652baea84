import { expect, test } from "vitest";
import { evidenceFor } from "../../../src/analysis/obligations/evidence.ts";
import { isRunBy } from "../../../src/analysis/obligations/releases.ts";
import { waysOutOf } from "../../../src/analysis/obligations/ways-out.ts";
import { askAboutSpan, inWords } from "./ask.js";

/** The evidence for a leak on the span's first way out, or on a teardown that comes too early. */
function evidence(kind, text, facts) {
  return askAboutSpan(text, kind, facts, (file, acquisition, span, siblings) => {
    const releasedBy = ({ teardown }) =>
      siblings
        .flatMap(({ holder, releases }) => releases.map((release) => ({ holder, release })))
        .filter(({ release }) => teardown && isRunBy(file, teardown, release));
    const waysOut = [...waysOutOf(file, acquisition, span)];
    const wayOut = waysOut.find((one) => one.kind === "early teardown") ?? waysOut[0];
    const found = evidenceFor(file, acquisition, span, wayOut, { siblings, releasedBy });
    if (!found) return "none";
    return found.kind === "repeats" ? `each ${found.repetition.kind}` : inWords(file, found);
  });
}

test.each([
  ["async function f() { const a = acquire(); await job; release(a); }", "released elsewhere: release(a)"],
  ["async function f() { const a = acquire(), b = acquire(); await job; release(b); }", "sibling released: release(b)"],
  ["export async function f() { const a = acquire(); await job; }", "each call"],
  ["export async function f(signal) { signal.acquire(tick); await job; }", "each signal"],
  ["export async function main() { const a = acquire(); await job; }", "none"],
  ["async function f() { const a = acquire(); await job; } f();", "none"],
])("for the work of %s: %s", (text, expected) => {
  expect(evidence("call", text, { purpose: "work" })).toBe(expected);
});

test.each([
  ["function Panel() { useEffect(() => { acquire(); }, []); }", "each mount"],
  ["function App() { useEffect(() => { acquire(); }, []); }", "none"],
  ["export class A { a = acquire(); dispose() {} }", "each instance"],
  ["class A { a = acquire(); dispose() {} } export default new A();", "none"],
  ["@Injectable({ providedIn: 'root' }) export class A { a = acquire(); ngOnDestroy() {} }", "none"],
  [
    "export class A { a = acquire(); b = acquire(); dispose() { release(this.b); } }",
    "sibling released: release(this.b)",
  ],
  ["onMounted(() => { const a = acquire(); return () => release(a); });", "ignored clean-up: release(a)"],
  ["let isOn; function usePanel() { onMounted(() => { if (isOn) return; isOn = true; acquire(); }); }", "none"],
  [
    "function usePanel() { let a; onMounted(async () => { await load(); a = acquire(); }); onUnmounted(() => release(a)); }",
    "released elsewhere: release(a)",
  ],
])("for the component in %s: %s", (text, expected) => {
  expect(evidence("component", text)).toBe(expected);
});

test.each([
  ["play() { this.a = acquire(); } dispose() { release(this.a); }", "each call"],
  ["constructor() { bus.on('down', () => { this.a = acquire(); }); bus.on('up', () => release(this.a)); }", "none"],
  ["ngOnChanges() { this.a = acquire(); } pause() { release(this.a); } ngOnDestroy() {}", "each update"],
  [
    "constructor() { this.a = acquire(); this.a = b; } dispose() { release(this.a); }",
    "released elsewhere: release(this.a)",
  ],
])("for the handle of a class with %s: %s", (members, expected) => {
  expect(evidence("handle", `class A { a; ${members} }`)).toBe(expected);
});

test.each([
  ["bus.on('change', () => { acquire(); });", "each event"],
  ["watch(source, () => { acquire(); });", "each update"],
])("for the rounds of %s: %s", (text, expected) => {
  expect(evidence("round", text)).toBe(expected);
});

test.each([{ isPresumed: true }, { lasts: "a while" }])("a mount is no evidence against what has %j", (facts) => {
  expect(evidence("component", "function Panel() { useEffect(() => { acquire(); }, []); }", facts)).toBe("none");
});
