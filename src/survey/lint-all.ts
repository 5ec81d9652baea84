import { existsSync } from "node:fs";
import path from "node:path";
import { LinterProcess } from "./linter-process.js";
import type { Reply } from "./linter/messages.js";
import type { Options } from "./options.js";
import type { Outcome, Target } from "./outcome.js";
import type { Progress } from "./progress.js";

function nearestTsconfig(folder: string): string | undefined {
  const tsconfig = path.join(folder, "tsconfig.json");
  if (existsSync(tsconfig)) return tsconfig;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : nearestTsconfig(parent);
}

function byProject(targets: readonly Target[]): Map<string | undefined, Target[]> {
  const projects = new Map<string | undefined, Target[]>();
  for (const target of targets) {
    const tsconfig = nearestTsconfig(path.dirname(target.file));
    const members = projects.get(tsconfig) ?? [];
    members.push(target);
    projects.set(tsconfig, members);
  }
  return projects;
}

/** Lints one project at a time, each file with the types of its nearest tsconfig for as long as those fit in memory. */
export async function lintAll(
  targets: readonly Target[],
  { preset, types, maxMemory }: Options,
  linterScript: URL,
  progress: Progress,
): Promise<Outcome> {
  const outcome: Outcome = { linted: [], skipped: [], projectsWithoutTypes: [] };
  const linter = new LinterProcess(linterScript, maxMemory);
  const tooLarge = `too large for ${String(maxMemory)} MB (see --max-memory)`;

  function show(activity: string, file: string): void {
    const done = outcome.linted.length + outcome.skipped.length;
    progress.show(`${String(done)}/${String(targets.length)} ${activity}`, file);
  }

  /** Lints `members`, and gives those that are left when the project's types turn out not to be usable. */
  async function lintWithTypes(tsconfig: string, members: readonly Target[]): Promise<readonly Target[]> {
    show("reading the types of", tsconfig);
    const opened = await linter.ask({ kind: "open", tsconfig, files: members.map(({ file }) => file) });
    if (opened.kind !== "done") {
      outcome.projectsWithoutTypes.push({ tsconfig, why: opened.kind === "error" ? opened.message : tooLarge });
      return members;
    }
    for (const [index, target] of members.entries()) {
      if ((await lintOne(target)) !== "outOfMemory") continue;
      outcome.projectsWithoutTypes.push({ tsconfig, why: tooLarge });
      return members.slice(index);
    }
    await linter.ask({ kind: "close" });
    return [];
  }

  /** Lints one file and records what came of it, unless memory ran out. */
  async function lintOne(target: Target): Promise<Reply["kind"]> {
    show("linting", target.file);
    const reply = await linter.ask({ kind: "lint", target, preset });
    if (reply.kind === "linted") outcome.linted.push(reply.linted);
    if (reply.kind === "skipped") outcome.skipped.push(reply.skipped);
    if (reply.kind === "error") outcome.skipped.push({ file: target.file, reason: "crashed", detail: reply.message });
    return reply.kind;
  }

  try {
    for (const [tsconfig, members] of types ? byProject(targets) : new Map([[undefined, targets]])) {
      const untyped = tsconfig ? await lintWithTypes(tsconfig, members) : members;
      for (const target of untyped) {
        if ((await lintOne(target)) === "outOfMemory") outcome.skipped.push({ file: target.file, reason: "tooLarge" });
      }
    }
  } finally {
    linter.stop();
  }
  return outcome;
}
