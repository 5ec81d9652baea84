import path from "node:path";
import { describe, expect, test } from "vitest";
import { findFiles } from "../../src/survey/find-files.ts";
import { FileLinter } from "../../src/survey/linter/file-linter.ts";
import { programFor } from "../../src/survey/linter/program.ts";
import { FAULT, folderOf, TYPED_FAULT } from "./command.js";

describe("finding files", () => {
  /** What becomes of each file that `paths` lead to, in a folder of empty files with the given ignore files. */
  async function fates(names, paths, ignoreFiles = {}) {
    const folder = folderOf({ ...Object.fromEntries(names.map((name) => [name, ""])), ...ignoreFiles });
    const { targets, skipped } = await findFiles(paths.map((place) => path.join(folder, place)));
    return [...targets, ...skipped].map(({ file, reason = "linted" }) => `${path.relative(folder, file)} ${reason}`);
  }

  test("a folder gives its sources, and the reason for each that is left out", async () => {
    const unseen = ["node_modules/a/a.js", ".next/a.js", "a/.cache/b/a.js", "a.css"];
    const names = [".rc.js", "[id]/a.vue", "a.svelte", "a.astro", "a.min.js", "a/dist/a.js", ...unseen];
    expect(await fates(names, ["."])).toEqual([
      ".rc.js linted",
      "[id]/a.vue linted",
      "a.svelte linted",
      "a.astro unknownKind",
      "a.min.js minified",
      "a/dist/a.js built",
    ]);
  });

  test("ignore files count from the repository's root down", async () => {
    const ignoreFiles = { ".git/HEAD": "", ".gitignore": "*.gen.js", "src/.gitignore": "!kept.gen.js\n/old" };
    expect(await fates(["src/a.gen.js", "src/kept.gen.js", "src/old/a.js"], ["src"], ignoreFiles)).toEqual([
      "src/kept.gen.js linted",
      "src/a.gen.js ignored",
      "src/old/a.js ignored",
    ]);
  });

  test("a file or folder that is named is linted, even if it is ignored", async () => {
    const ignoreFiles = { ".git/HEAD": "", ".gitignore": "build\n*.min.js", "build/.gitignore": "b.js" };
    expect(await fates(["build/a.js", "build/b.js", "a.min.js"], ["build", "a.min.js"], ignoreFiles)).toEqual([
      "build/a.js linted",
      "a.min.js linted",
      "build/b.js ignored",
    ]);
  });

  test("paths that overlap give each file once", async () => {
    expect(await fates(["a.js", "dist/b.js", "c.md"], [".", "a.js", "dist", "c.md"])).toEqual([
      "a.js linted",
      "dist/b.js linted",
      "c.md unknownKind",
    ]);
  });
});

describe("linting a file", () => {
  async function lint(name, text, named = false) {
    const base = folderOf({ [name]: text });
    const outcome = await new FileLinter().lint({ file: path.join(base, name), base, named }, "strict");
    return outcome.reason ?? outcome.result.messages.map(({ line, ruleId }) => `${line} ${ruleId}`).join();
  }

  const JSX = "const view = <p />;";
  const CAST = "const n = <number>size;";

  test.each([
    ["a.js", `${JSX}\n${FAULT}`],
    ["a.jsx", `${JSX}\n${FAULT}`],
    ["a.ts", `${CAST}\n${FAULT}`],
    ["a.tsx", `${JSX}\n${FAULT}`],
    ["marked.js", `\uFEFF#!/usr/bin/env node\r\n${FAULT}`],
    ["a.vue", `<template><p /></template><script>${JSX}\n${FAULT}</script>`],
    ["ts.vue", `<script lang="ts">${CAST}\n${FAULT}</script>`],
    ["tsx.vue", `<script lang="tsx">let a: 1; ${JSX}\n${FAULT}</script>`],
    ["a.svelte", `<script lang="ts">let a: 1;\n${FAULT}</script>{#if a}<p></p>{/if}`],
  ])("%s is parsed", async (name, text) => {
    expect(await lint(name, text)).toBe("2 watertight/no-reference-equality");
  });

  test.each(["\uFEFF", ""])("UTF-16 is named in both byte orders, with the mark %j", async (mark) => {
    const bytes = Buffer.from(mark + FAULT, "utf16le");
    expect(await lint("a.js", bytes)).toBe("utf16");
    expect(await lint("a.js", bytes.swap16())).toBe("utf16");
  });

  test("a legacy code page is read, and is named if it stops the parser", async () => {
    expect(await lint("a.js", Buffer.from(`${FAULT} // café`, "latin1"))).toBe("1 watertight/no-reference-equality");
    const base = folderOf({ "a.js": Buffer.from("let café;", "latin1") });
    const outcome = await new FileLinter().lint({ file: path.join(base, "a.js"), base, named: false }, "strict");
    expect(outcome).toMatchObject({ reason: "notParsed", detail: expect.stringContaining("not valid UTF-8") });
  });

  test("minified text is skipped unless its file is named", async () => {
    const text = FAULT + "run();".repeat(2000);
    expect(await lint("a.js", text)).toBe("minified");
    expect(await lint("a.js", text, true)).toBe("1 watertight/no-reference-equality");
  });

  test("a file that cannot be read says so", async () => {
    const base = folderOf({});
    const outcome = await new FileLinter().lint({ file: path.join(base, "gone.js"), base, named: false }, "strict");
    expect(outcome).toMatchObject({ reason: "unreadable", detail: expect.stringContaining("ENOENT") });
  });

  test("comments for other plugins are no errors, and ours are obeyed", async () => {
    const comments = "/* eslint react/jsx-key: 2, semi: 2 */\n// eslint-disable-next-line import/first";
    expect(await lint("a.js", `${comments}, watertight/no-reference-equality\n${FAULT}`)).toBe("");
  });
});

test("a program holds the files to lint, their imports and the declarations, but not the rest of the project", () => {
  const folder = folderOf({ ...TYPED_FAULT, "tsconfig.json": "{}", "globals.d.ts": "", "other.ts": "" });
  const program = programFor(path.join(folder, "tsconfig.json"), [path.join(folder, "use.ts")]);
  const holds = (name) => program.getSourceFile(path.join(folder, name)) !== undefined;
  expect(["use.ts", "id.ts", "globals.d.ts", "other.ts"].filter(holds)).toEqual(["use.ts", "id.ts", "globals.d.ts"]);
});
