// What users' configurations rely on. `released.json` only ever gains entries.
import { readFileSync } from "node:fs";
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import * as entry from "../../src/index.ts";

const watertight = entry.default;
const released = JSON.parse(readFileSync(new URL("released.json", import.meta.url), "utf8"));
const severityOf = (setting) => [setting].flat()[0];

test("the exports and presets stay", () => {
  expect(entry["module.exports"]).toBe(watertight);
  expect(watertight.meta).toMatchObject({ name: "eslint-plugin-watertight", namespace: "watertight" });
  expect(Object.keys(watertight.configs)).toEqual(
    expect.arrayContaining(["recommended", "strict", "legacy-recommended", "legacy-strict"]),
  );
});

describe.each(Object.entries(released))("%s", (name, { messageIds, options, presets }) => {
  const id = `watertight/${name}`;

  test("keeps its message ids", () => {
    expect(Object.keys(watertight.rules[name].meta.messages)).toEqual(expect.arrayContaining(messageIds));
  });

  test("accepts its options, and keeps their defaults", () => {
    const setting = Object.keys(options).length > 0 ? ["error", options] : "error";
    expect(new Linter().verify("", [{ plugins: { watertight }, rules: { [id]: setting } }])).toEqual([]);
    expect(watertight.rules[name].meta.defaultOptions?.[0] ?? {}).toMatchObject(options);
  });

  test.each(Object.entries(presets))("stays in %s, as %s", (preset, severity) => {
    expect(severityOf(watertight.configs[preset][0].rules[id])).toBe(severity);
    expect(severityOf(watertight.configs[`legacy-${preset}`].rules[id])).toBe(severity);
  });
});

test.each(["recommended", "strict"])("a rule joins %s as a warning", (preset) => {
  const errors = Object.entries(watertight.configs[preset][0].rules)
    .filter(([, setting]) => severityOf(setting) === "error")
    .map(([id]) => id.replace("watertight/", ""));
  expect(errors).toEqual(Object.keys(released).filter((name) => released[name].presets[preset] === "error"));
});
