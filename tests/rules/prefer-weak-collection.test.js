import { finding, testRule } from "./rule-tester.js";

testRule("prefer-weak-collection", {
  valid: [
    "const m = new Map<string, 1>(); export const f = (k: string) => m.set(k, 1);",
    "const m = new Map<Element, 1>(); export const f = (k: Element) => m.set(k, 1) && m.size;",
  ],
  invalid: [
    finding(
      "const «m: Set<Element>» = new Set(); export const f = (k: Element) => { m.has(k) || m.add(k); };",
      "keepsKeysAlive",
      {
        data: { collection: "m", kind: "Set" },
        suggest: { id: "useWeak", from: /Set/g, to: "WeakSet" },
      },
    ),
    finding("const «m» = new Map(); export function f(k) { k.classList.add('a'); m.set(k, 1); }", "keepsKeysAlive", {
      suggest: { id: "useWeak", from: "Map", to: "WeakMap" },
    }),
  ],
  needTypes: [
    finding(
      'import { Point } from "./library"; const «m» = new Map<Point, 1>(); export const f = (k: Point) => { m.set(k, 1); };',
      "keepsKeysAlive",
      { suggest: { id: "useWeak", from: "Map", to: "WeakMap" } },
    ),
  ],
});
