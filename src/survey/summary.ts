import type { Preset } from "./options.js";
import { isFailure, REASONS, type Linted, type Outcome, type Skipped } from "./outcome.js";

type NameOf = (file: string) => string;

/** How many files are named under each reason. The report names every failure. */
const NAMED = { failures: 10, exclusions: 3 };

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function findingLines(linted: readonly Linted[], preset: Preset): string[] {
  const messages = linted.flatMap(({ result }) => result.messages);
  const byRule = new Map<string | null, number>();
  for (const { ruleId } of messages) byRule.set(ruleId, (byRule.get(ruleId) ?? 0) + 1);
  const recommended = linted.reduce((sum, file) => sum + file.findingsOfRecommended, 0);
  const comparison = preset === "strict" ? `; recommended would give ${recommended.toLocaleString("en")}` : "";
  const rows = [...byRule].sort(([ruleA, a], [ruleB, b]) => b - a || String(ruleA).localeCompare(String(ruleB)));
  return [
    `${count(messages.length, "finding")} under ${preset}${comparison}.`,
    ...rows.map(([ruleId, findings]) => `${String(findings).padStart(6)}  ${String(ruleId)}`),
  ];
}

function fileLines({ linted, projectsWithoutTypes }: Outcome, nameOf: NameOf): string[] {
  const typed = linted.filter((file) => file.typed).length;
  const untyped = linted.length - typed;
  return [
    `${count(linted.length, "file")} read: ${typed.toLocaleString("en")} with types, ${untyped.toLocaleString("en")} without.`,
    ...projectsWithoutTypes.map(({ tsconfig, why }) => `  Went on without the types of ${nameOf(tsconfig)}: ${why}`),
  ];
}

function describe({ file, position, detail }: Skipped, nameOf: NameOf): string {
  const place = position ? `${nameOf(file)}:${String(position.line)}` : nameOf(file);
  return detail ? `${place}  ${detail}` : place;
}

function skippedLines(skipped: readonly Skipped[], nameOf: NameOf): string[] {
  if (skipped.length === 0) return [];
  const groups = Object.entries(REASONS).flatMap(([reason, wording]) => {
    const files = skipped.filter((file) => file.reason === reason);
    if (files.length === 0) return [];
    const shown = files.slice(0, files.some(isFailure) ? NAMED.failures : NAMED.exclusions);
    const names = shown.map((file) => describe(file, nameOf));
    if (files.length > shown.length) names.push(`and ${(files.length - shown.length).toLocaleString("en")} more`);
    return [`${String(files.length).padStart(6)}  ${wording}`, ...names.map((name) => `          ${name}`)];
  });
  return [`${count(skipped.length, "file")} skipped.`, ...groups];
}

export function summaryOf(outcome: Outcome, preset: Preset, nameOf: NameOf): string {
  return [
    ...findingLines(outcome.linted, preset),
    ...fileLines(outcome, nameOf),
    ...skippedLines(outcome.skipped, nameOf),
  ].join("\n");
}
