import { testSuggestions } from "./run-suggestions.js";

const swap = (table, key, first = "") => `const tops = ${table};
export function swap(${key}, top: number) {
  ${first}
  const before = tops.get(pane);
  tops.set(pane, top);
  return before;
}`;
const twice = (key) => `\nexport const run = () => { const key = ${key}; return [swap(key, 1), swap(key, 2)]; };`;
const URL_KEY = 'new URL("http://localhost/")';
const SWAPPED = [undefined, 1];
const kept = (name, text) => ({ name, text, before: SWAPPED, after: [SWAPPED] });
const withheld = (name, text, findings) => ({ name, text, before: SWAPPED, after: [], findings });
const inJavaScript = (text) => text.replace(": number", "");

testSuggestions("prefer-weak-collection", [
  kept("plain.ts", swap("new Map<URL, number>()", "pane: URL") + twice(URL_KEY)),
  kept("typed-weak.ts", swap("new Map()", "pane: URL").replace("tops", "tops: WeakMap<URL, number>") + twice(URL_KEY)),
  kept("tested-first.ts", swap("new Map()", "pane: URL | null", "if (!pane) return 0;") + twice(URL_KEY)),
  kept("used-first.js", inJavaScript(swap("new Map()", "pane", "pane.on();") + twice("{ on() {} }"))),
  withheld("null-key.ts", swap("new Map<object | null, number>()", "pane: object | null") + twice("null"), 0),
  withheld(
    "structural.ts",
    swap("new Map<{ length: number }, number>()", "pane: { length: number }") + twice('"a"'),
    0,
  ),
  withheld("iterable.ts", swap("new Map<Iterable<string>, number>()", "pane: Iterable<string>") + twice('"a"'), 0),
  withheld("inferred-optional.ts", swap("new Map()", "pane: URL | undefined") + twice("undefined"), 0),
  withheld("optional-element.js", inJavaScript(swap("new Map()", "pane", "pane?.setAttribute();") + twice("null")), 0),
  withheld(
    "used-on-one-path.js",
    inJavaScript(swap("new Map()", "pane", "if (top > 9) pane.on();") + twice("null")),
    1,
  ),
  withheld(
    "null-in-the-type-only.ts",
    swap("new Map<URL | null, number>()", "pane: URL | null", "if (!pane) return 0;") + twice(URL_KEY),
    1,
  ),
  withheld(
    "by-index.ts",
    swap("new Map<URL, number>()", "all: URL[]", "const pane = all[0];") + twice("[] as URL[]"),
    1,
  ),
  withheld(
    "annotated-alias.ts",
    swap("new Map<URL, number>()", "pane: URL", "const all: Map<URL, number> = tops; all.has(pane);") + twice(URL_KEY),
    1,
  ),
  {
    name: "chained-size.ts",
    text: `const seen = new Set<URL>();
export const note = (url: URL): number => (seen.has(url) ? 0 : seen.add(url).size);
export const run = () => note(${URL_KEY});`,
    before: 1,
    after: [],
    findings: 0,
  },
  {
    name: "returned-by-set.ts",
    text: `const tops = new Map<URL, number>();
export const put = (url: URL) => tops.set(url, 1);
export const run = () => put(${URL_KEY}).size;`,
    before: 1,
    after: [],
  },
]);
