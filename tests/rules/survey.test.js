import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { rules } from "../../rules/index.ts";
import { survey } from "../../src/survey/survey.ts";

const RULES = new URL("../../rules", import.meta.url);
const FAULT = "export const isEmpty = (list) => list === [];";

async function surveyOf(files) {
  const folder = mkdtempSync(path.join(tmpdir(), "watertight-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  const { report, failed } = await survey(path.basename(folder), tmpdir(), RULES);
  expect(failed).toBe(false);
  return stripVTControlCharacters(report);
}

test("with no folder, each rule warns about its fixture", async () => {
  const { report } = await survey(undefined, "/", RULES);
  expect(report.match(/(?<=watertight\/)[a-z-]+(?=\S*$)/gm)).toEqual(Object.keys(rules));
  expect(report).toContain("0 errors, 15 warnings");
});

test("a missing folder gets one line", async () => {
  expect(await survey("nowhere", "/", RULES)).toEqual({
    report: `No such folder: ${path.resolve("/nowhere")}`,
    failed: true,
  });
});

test("all four kinds of script are linted, and build output is not", async () => {
  const jsx = `${FAULT} export const view = <p />;`;
  const report = await surveyOf({
    "a.js": jsx,
    "b.jsx": jsx,
    "c.ts": FAULT,
    "d.tsx": jsx,
    "dist/e.js": FAULT,
    "f.min.js": FAULT,
  });
  expect(report.match(/[a-f][.a-z]*\.[jt]sx?$/gm)).toEqual(["a.js", "b.jsx", "c.ts", "d.tsx"]);
  expect(report).toContain("4 warnings");
});

test("a tsconfig brings types", async () => {
  const files = {
    "id.ts": "export class Id { equals(other: Id) { return true; } }",
    "use.ts": 'import { Id } from "./id"; export const same = (a: Id, b: Id) => a === b;',
    "plain.js": "",
  };
  expect(await surveyOf(files)).toBe("No findings in 3 files.");
  expect(await surveyOf({ ...files, "tsconfig.json": "{}" })).toContain("two `Id` objects");
  expect(await surveyOf({ ...files, "tsconfig.json": '{ "extends": "missing", "files": [] }' })).toContain(
    "two `Id` objects",
  );
});

test("comments for other plugins are no errors, and ours are obeyed", async () => {
  const text = `/* eslint react/jsx-key: 2, semi: 2 */\n// eslint-disable-next-line import/first, watertight/no-reference-equality\n${FAULT}`;
  expect(await surveyOf({ "a.js": text })).toBe("No findings in 1 files.");
});

test("a file that does not parse is named, and the rest are linted", async () => {
  expect(await surveyOf({ "a.js": "if (", "b.js": FAULT })).toMatch(/a\.js.*Parsing error.*b\.js.*new object/s);
});
