import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { globby } from "globby";
import { UsageError } from "./options.js";
import type { Skipped, Target } from "./outcome.js";

const LINTED_EXTENSIONS = ["js", "jsx", "cjs", "mjs", "ts", "tsx", "cts", "mts", "vue", "svelte"];
/** These hold scripts too, so the summary owns up to leaving them out. */
const OTHER_EXTENSIONS = ["astro", "coffee", "gjs", "gts", "marko"];
const BUILT_FOLDERS = new Set(["dist", "build", "out", "coverage", "vendor"]);
const MINIFIED_NAME = /\.(?:min|bundle)\.\w+$/;

const SOURCES = `**/*.{${[...LINTED_EXTENSIONS, ...OTHER_EXTENSIONS].join(",")}}`;
const WALK = {
  dot: true,
  ignore: ["**/node_modules/**", "**/.*/*", "**/.*/*/**"],
  followSymbolicLinks: false,
  expandDirectories: false,
  suppressErrors: true,
};

const canLint = (file: string): boolean => LINTED_EXTENSIONS.includes(path.extname(file).slice(1));

async function namesNotIgnored(folder: string): Promise<Set<string>> {
  const names = await globby(SOURCES, { ...WALK, cwd: folder, gitignore: true });
  if (names.length > 0) return new Set(names);
  // The folder may itself be ignored. The user named it, so only the ignore files inside it count.
  return new Set(await globby(SOURCES, { ...WALK, cwd: folder, ignoreFiles: "**/.gitignore" }));
}

function reasonToSkip(name: string, notIgnored: ReadonlySet<string>): Skipped["reason"] | undefined {
  if (!notIgnored.has(name)) return "ignored";
  if (name.split("/").some((folder) => BUILT_FOLDERS.has(folder))) return "built";
  if (MINIFIED_NAME.test(name)) return "minified";
  return canLint(name) ? undefined : "unknownKind";
}

async function filesBelow(folder: string): Promise<(Target | Skipped)[]> {
  const names = await globby(SOURCES, { ...WALK, cwd: folder });
  const notIgnored = await namesNotIgnored(folder);
  return names.sort().map((name) => {
    const file = path.join(folder, name);
    const reason = reasonToSkip(name, notIgnored);
    return reason ? { file, reason } : { file, base: folder, named: false };
  });
}

async function filesAt(place: string): Promise<(Target | Skipped)[]> {
  if (statSync(place).isDirectory()) return filesBelow(place);
  if (!canLint(place)) return [{ file: place, reason: "unknownKind" }];
  return [{ file: place, base: path.dirname(place), named: true }];
}

/** The source files at and below the absolute `paths`, each once. A file is skipped only if every path skips it. */
export async function findFiles(paths: readonly string[]): Promise<{ targets: Target[]; skipped: Skipped[] }> {
  const missing = paths.find((place) => !existsSync(place));
  if (missing !== undefined) throw new UsageError(`No such file or folder: ${missing}`);
  const targets = new Map<string, Target>();
  const skipped = new Map<string, Skipped>();
  for (const place of paths) {
    for (const found of await filesAt(place)) {
      if ("reason" in found) skipped.set(found.file, found);
      else if (found.named || !targets.has(found.file)) targets.set(found.file, found);
    }
  }
  return { targets: [...targets.values()], skipped: [...skipped.values()].filter(({ file }) => !targets.has(file)) };
}
