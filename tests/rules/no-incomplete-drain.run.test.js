import { testSuggestions } from "./run-suggestions.js";

/** Gives what is left of a full list and of an empty one. */
const drained = (name, loop) => ({
  name,
  text: `function removeAll(list: string[]): string[] { ${loop} return list; }
export const run = () => [removeAll(["a", "b", "c"]), removeAll([])];`,
  before: [["a"], []],
  after: [[[], []]],
});

testSuggestions("no-incomplete-drain", [
  drained("above-zero.ts", "for (let i = list.length - 1; i > 0; i--) list.splice(i, 1);"),
  drained("mirrored.ts", "for (let i = list.length - 1; 1 <= i; i -= 1) list.splice(i, 1);"),
  drained("while.ts", "let n = list.length - 1; while (n > 0) { list.splice(n, 1); n = n - 1; }"),
  drained("step-in-test.ts", "let n = list.length; while (--n > 0) list.splice(n, 1);"),
]);
