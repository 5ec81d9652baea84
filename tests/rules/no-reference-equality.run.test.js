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
  {
    name: "first-of-list.ts",
    text: `
      export function days(dates: Date[]): number {
        let n = 0;
        for (let i = 0; i < dates.length; i++) if (dates[i] !== dates[i - 1]) n++;
        return n;
      }
      export const run = () => days([new Date(1), new Date(2)]);`,
    before: 2,
    after: [2],
  },
  {
    name: "record-lookup.ts",
    text: `
      const seen: Record<string, Date> = {};
      export function changed(file: string, modified: Date): boolean {
        return seen[file] !== modified;
      }
      export const run = () => changed("a", new Date(1));`,
    before: true,
    after: [true],
  },
  {
    name: "unset-field.ts",
    text: `
      export class Watch {
        private last!: Date;
        changed(now: Date): boolean {
          if (this.last === now) return false;
          this.last = now;
          return true;
        }
      }
      export const run = () => new Watch().changed(new Date(1));`,
    before: true,
    after: [true],
  },
  {
    name: "js-let-null.js",
    text: `
      import fs from "node:fs";
      let last;
      export function changed(file) {
        const { mtime } = fs.statSync(file);
        if (last === mtime) return false;
        last = mtime;
        return true;
      }
      export const run = () => changed(".");`,
    before: true,
    after: [true],
  },
  {
    name: "js-empty-or-null.js",
    text: `
      export function isBlank(items) {
        return items === [] || items === undefined;
      }
      export const run = () => isBlank(undefined);`,
    before: true,
    after: [true],
  },
  {
    name: "async-equals.ts",
    text: `
      export class Digest {
        constructor(readonly text: string) {}
        async equals(other: Digest): Promise<boolean> {
          return this.text === other.text;
        }
      }
      export const label = (a: Digest, b: Digest): string => (a !== b ? "changed" : "same");
      export const run = () => label(new Digest("a"), new Digest("b"));`,
    findings: 0,
    before: "changed",
    after: [],
  },
  {
    name: "union.ts",
    text: `
      export function same(a: Date | URL, b: Date | URL): boolean {
        return a === b;
      }
      export const run = () => same(new URL("http://localhost/a"), new URL("http://localhost/b"));`,
    before: false,
    after: [],
  },
  {
    name: "js-class-field.js",
    text: `
      export class Picker {
        select(text) {
          const next = new Date(text);
          if (this.current !== next) this.count = 1;
          this.current = new Date(text);
        }
      }
      export const run = () => new Picker().select("2020-01-01");`,
    before: undefined,
    after: [undefined],
  },
  {
    name: "null-beside-undefined.ts",
    text: `
      const same = (a: Date | null, b?: Date) => a === b;
      export const run = () => same(null);`,
    before: false,
    after: [],
  },
  {
    name: "loose-null-beside-undefined.ts",
    text: `
      const same = (a: number[] | null, b?: number[]) => a == b;
      export const run = () => same(null);`,
    before: true,
    after: [],
  },
  {
    name: "buffer-past-the-end.ts",
    text: `
      const has = (all: Buffer[], at: number, one: Buffer) => all[at] === one;
      export const run = () => has([], 0, Buffer.alloc(1));`,
    before: false,
    after: [],
  },
  {
    name: "found-or-not.ts",
    text: `
      const due = (all: Date[], day: Date) => all.at(3) === day;
      export const run = () => due([], new Date(1));`,
    before: false,
    after: [false],
  },
  {
    name: "tested-first.ts",
    text: `
      const same = (a: Buffer | undefined, b: Buffer) => (a ? a === b : false);
      export const run = () => [same(undefined, Buffer.of(1)), same(Buffer.of(1), Buffer.of(1))];`,
    before: [false, false],
    after: [[false, true]],
  },
  {
    name: "empty-text-is-no-list.js",
    text: `
      const isFilled = (value) => value !== [];
      export const run = () => [isFilled(""), isFilled(null), isFilled([]), isFilled([1])];`,
    before: [true, true, true, true],
    after: [[true, true, false, true]],
  },
]);
