import { testSuggestions } from "./run-suggestions.js";

testSuggestions("no-reference-equality", [
  {
    name: "two-dates.ts",
    text: `
      const same = (a: Date, b: Date) => a === b;
      export const run = () => [same(new Date(1), new Date(1)), same(new Date(1), new Date(2))];`,
    before: [false, false],
    after: [[true, false]],
  },
  {
    name: "two-buffers.js",
    text: `
      import fs from "node:fs";
      const expected = Buffer.from("a"), actual = Buffer.from("a");
      export const run = async () => [fs.existsSync("."), expected !== actual];`,
    before: [true, true],
    after: [[true, false]],
  },
]);
