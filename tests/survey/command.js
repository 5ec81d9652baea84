import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished } from "vitest";
import { survey } from "../../src/survey/survey.ts";

export const CHECKOUT = new URL("../..", import.meta.url);
export const FAULT = "export const isEmpty = (list) => list === [];";

/** A fault that only types show. */
export const TYPED_FAULT = {
  "id.ts": "export class Id { equals(other: Id) { return true; } }",
  "use.ts": 'import { Id } from "./id"; export const same = (a: Id, b: Id) => a === b;',
};

/** A folder of `files` that lasts for the present test. */
export function folderOf(files) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "watertight-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** Runs the command in `cwd`. `terminal` has the properties of its standard error. */
export async function start(cwd, args, terminal = {}) {
  const written = { stdout: "", stderr: "" };
  const code = await survey(args, {
    cwd,
    checkout: CHECKOUT,
    stdout: { write: (text) => (written.stdout += stripVTControlCharacters(text)) },
    stderr: { ...terminal, write: (text) => (written.stderr += text) },
    followsNpmBanner: false,
  });
  return { code, ...written };
}
