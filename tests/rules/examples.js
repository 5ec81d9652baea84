import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll } from "vitest";
import { rules } from "../../rules/index.ts";
import { createProgram } from "../corpus/lint.js";
import { ROOT } from "../corpus/packages.js";

/** The code blocks of every rule's page under one heading. */
export function examplesUnder(heading, language = "ts") {
  return Object.keys(rules).flatMap((rule) => {
    const page = readFileSync(path.join(ROOT, `docs/rules/${rule}.md`), "utf8");
    const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
    const blocks = [...section.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))];
    return blocks.map(([, text], i) => ({ rule, text, name: `${rule}-${heading}-${i + 1}.ts` }));
  });
}

/** Writes `sources` to a temporary folder, and compiles them as one program. */
export function compile(sources) {
  const folder = mkdtempSync(path.join(tmpdir(), "watertight-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const files = sources.map((source, i) => ({
    ...source,
    file: path.join(folder, `${i}-${path.basename(source.name)}`),
  }));
  for (const { file, text } of files) writeFileSync(file, text);
  const program = createProgram(files.map(({ file }) => file));
  const errorsIn = (file) =>
    [
      ...program.getSyntacticDiagnostics(program.getSourceFile(file)),
      ...program.getSemanticDiagnostics(program.getSourceFile(file)),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
  return { files, program, errorsIn };
}
