import { statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { ESLint } from "eslint";
import { lintFolder } from "./lint-folder.js";

export interface Outcome {
  readonly report: string;
  readonly failed: boolean;
}

/** Lints the folder that `argument` names, from `cwd`; with no argument, the incorrect fixtures under `rulesFolder`. */
export async function survey(argument: string | undefined, cwd: string, rulesFolder: URL): Promise<Outcome> {
  const folder = argument === undefined ? fileURLToPath(rulesFolder) : path.resolve(cwd, argument);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    return { report: `No such folder: ${folder}`, failed: true };
  const results = await lintFolder(folder, (file) => argument !== undefined || path.basename(file) === "incorrect.ts");
  const formatter = await new ESLint().loadFormatter("stylish");
  const report = await formatter.format(results);
  return { report: report || `No findings in ${String(results.length)} files.`, failed: false };
}
