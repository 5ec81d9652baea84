import ts from "typescript";
import { inScratchFolder, lintCheckout } from "./checkout.js";
import { formatTable, share } from "./table.js";

/** How far a fixed file's imports are followed for their types. */
const IMPORTS = { depth: 2, filesAtEachDepth: 40 };
const RESOLUTION = { moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };

function relativeImportsOf(snapshot, name, text) {
  const host = { fileExists: (file) => snapshot.has(file.slice(1)), readFile: () => undefined };
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .flatMap(({ fileName }) => ts.resolveModuleName(fileName, `/${name}`, RESOLUTION, host).resolvedModule ?? [])
    .map(({ resolvedFileName }) => resolvedFileName.slice(1));
}

function checkOutImports(snapshot, texts, root) {
  const seen = new Set(texts.keys());
  let latest = texts;
  for (let depth = 0; depth < IMPORTS.depth; depth++) {
    const imported = new Set([...latest].flatMap(([name, text]) => relativeImportsOf(snapshot, name, text)));
    const names = [...imported].filter((name) => !seen.has(name)).slice(0, IMPORTS.filesAtEachDepth);
    for (const name of names) seen.add(name);
    latest = snapshot.checkOut(names, root);
  }
}

function lintVersion(snapshot, file, settings) {
  return inScratchFolder((root) => {
    const texts = snapshot.checkOut([file], root);
    if (!texts.has(file)) return { findings: [], failures: [{ file, message: "not in the clone at this commit" }] };
    if (settings.types) checkOutImports(snapshot, texts, root);
    return lintCheckout(root, [file], settings);
  });
}

/** The rules that report less after a fix than before it. */
function rulesSatisfied(before, after) {
  const count = (findings, rule) => findings.filter((finding) => finding.rule === rule).length;
  return [...new Set(before.map(({ rule }) => rule))].filter((rule) => count(after, rule) < count(before, rule));
}

/** Lints the file of each fix that `clones` holds, before and after it. A file that cannot be linted is a miss. */
export function measureFixes(fixes, clones, settings) {
  const measured = { of: fixes.length, fixes: [], failures: [] };
  for (const fix of fixes) {
    const { repo, commit, file } = fix;
    const snapshots = [clones.snapshot(repo, commit, { parent: true }), clones.snapshot(repo, commit)];
    if (snapshots.includes(undefined)) continue;
    settings.onProgress?.(`${repo} ${commit.slice(0, 8)}`);
    const [before, after] = snapshots.map((snapshot) => lintVersion(snapshot, file, settings));
    const failures = [...before.failures, ...after.failures];
    const failure = failures.find(({ crashed }) => crashed) ?? failures[0];
    if (failure) measured.failures.push({ repo, ...failure });
    measured.fixes.push({ ...fix, foundBy: failure ? [] : rulesSatisfied(before.findings, after.findings) });
  }
  return measured;
}

const isFound = ({ foundBy }) => foundBy.length > 0;

function sharesOf(fixes, isCounted) {
  const decidable = fixes.filter((fix) => fix.decidable !== "no");
  return {
    "found, of all": share(fixes.filter(isCounted).length, fixes.length),
    "found, of decidable": share(decidable.filter(isCounted).length, decidable.length),
  };
}

export function summarizeFixes({ of, fixes }) {
  const kinds = [...new Set(fixes.map(({ kind }) => kind))].sort();
  const fixesOf = (kind) => fixes.filter((fix) => fix.kind === kind);
  const byKind = kinds.map((kind) => ({ kind, ...sharesOf(fixesOf(kind), isFound) }));
  const rules = [...new Set(fixes.flatMap(({ foundBy }) => foundBy))].sort();
  const byRule = rules.map((rule) => ({ rule, ...sharesOf(fixes, ({ foundBy }) => foundBy.includes(rule)) }));
  const tables = [byKind, [...byRule, { rule: "total", ...sharesOf(fixes, isFound) }]];
  return [`${fixes.length} of ${of} fixes`, ...tables.filter((rows) => rows.length > 0).map(formatTable)].join("\n\n");
}

/** A tab-separated line for each fix. */
export function listFixes({ fixes }) {
  return fixes.map((fix) => {
    const outcome = isFound(fix) ? `found by ${fix.foundBy.join(", ")}` : "missed";
    return [fix.repo, fix.commit, fix.file, fix.line, fix.decidable, fix.kind, outcome].join("\t");
  });
}
