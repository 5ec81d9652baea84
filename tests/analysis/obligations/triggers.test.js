import { expect, test } from "vitest";
import { triggersOf } from "../../../src/analysis/flow/triggers.ts";
import { callsNamed, enclosingFunction } from "../../../src/analysis/syntax/index.ts";
import { ask } from "./ask.js";

/** What runs the function that calls `here`. */
function triggers(text) {
  const all = ask(text, (file) => triggersOf(file, enclosingFunction(callsNamed(file, ["here"])[0])));
  return all.map(({ kind, name, hook, comesAgain }) => {
    if (kind === "event") return `${comesAgain ? "each" : "one"} ${name || "event"}`;
    return kind === "hook" ? `${hook.runsAgain ? "each" : "one"} run of ${hook.name}` : kind;
  });
}

test.each([
  ["", []],
  ["f();", ["call"]],
  ["list.forEach(f);", ["call"]],
  ["job.then(f); setTimeout(f);", ["continuation", "continuation"]],
  ["bus.on('change', f);", ["each change"]],
  ["bus.once('change', f);", ["one change"]],
  ["bus.on('close', f);", ["one close"]],
  ["socket.on('online', f); window.addEventListener('online', f);", ["one online", "each online"]],
  ["bus.off('change', f);", []],
  ["bus.on('change', f.bind(null));", ["each change"]],
  ["const slow = debounce(f); bus.on('change', slow);", ["each change"]],
  ["socket.onmessage = f;", ["each message"]],
  ["<a onClick={f} />;", ["each event"]],
  ["setInterval(f);", ["each setInterval"]],
  ["new ResizeObserver(f);", ["each ResizeObserver"]],
  ["store.changes.subscribe(f); api.get().subscribe(f);", ["each subscribe", "one subscribe"]],
  ["useEffect(f); useEffect(f, []);", ["each run of useEffect", "one run of useEffect"]],
  ["import { watch } from 'vue'; watch(source, f);", ["each run of watch"]],
  ["import { watch } from 'node:fs'; watch(path, f);", ["handed"]],
  ["onUnmounted(f);", ["teardown"]],
  ["undoers.push(f);", ["kept"]],
  ["inspect(f);", ["handed"]],
  ["export { f };", ["outside"]],
])("a function that is used as in %j", (uses, expected) => {
  expect(triggers(`function f() { here(); } ${uses}`)).toEqual(expected);
});

test.each([
  ["class A { f() { here(); } }", ["outside"]],
  ["class A { private f() { here(); } }", []],
  ["class A { #f() { here(); } g() { this.#f(); } }", ["call"]],
  ["class A { @HostListener('click') private f() { here(); } }", ["outside"]],
  ["class A { ngOnInit() { here(); } }", ["start"]],
  ["class A { ngOnInit() {} ngOnChanges() { here(); } }", ["update"]],
  ["class A { componentWillUnmount() { here(); } }", ["teardown"]],
  ["export default { mounted() { here(); } };", ["start"]],
  ["class A { mounted() { here(); } }", ["outside"]],
  ["export default { mounted() {}, watch: { size() { here(); } } };", ["update"]],
  ["function Panel() { useRef(); here(); }", ["update"]],
])("the method in %s", (text, expected) => {
  expect(triggers(text)).toEqual(expected);
});
