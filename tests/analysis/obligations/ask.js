// The steps are tested on a kind of thing that no rule has: `acquire(callback)` makes it, and `release(handle)` ends it.
import { Linter } from "eslint";
import { custodyOf, passingTo } from "../../../src/analysis/obligations/handles.ts";
import { spansOf } from "../../../src/analysis/obligations/spans.ts";
import { callsNamed, fileOf, receiverOf, textOf } from "../../../src/analysis/syntax/index.ts";
import { parserConfig } from "../../corpus/lint.js";

/** What `question` answers about the file that holds `text`. */
export function ask(text, question) {
  let answer;
  const create = (context) => ({ "Program:exit": () => void (answer = question(fileOf(context))) });
  const config = { plugins: { a: { rules: { ask: { create } } } }, rules: { "a/ask": "error" } };
  const [problem] = new Linter().verify(text, [parserConfig(), config], "panel.tsx");
  if (problem) throw new Error(problem.message);
  return answer;
}

export const custodyAt = (file, call) => custodyOf(file, call, (use) => passingTo(use, ["release"]));

/** Asks about the first acquisition, which has the further `facts`. */
export function askAboutFirst(text, facts, question) {
  return ask(text, (file) => {
    const acquisitions = callsNamed(file, ["acquire"]).map((node) => {
      const { handle, releases, transfers } = custodyAt(file, node);
      const parts = { node, holder: receiverOf(node), callback: node.arguments[0], handle, releases, transfers };
      return { ...parts, lasts: "for good", purpose: "set-up", ...facts };
    });
    return question(file, acquisitions[0], acquisitions);
  });
}

/** Asks about the first acquisition and its span of that kind. */
export function askAboutSpan(text, kind, facts, question) {
  return askAboutFirst(text, facts, (file, acquisition, all) => {
    const span = [...spansOf(file, acquisition, all)].find((one) => one.kind === kind);
    if (!span) throw new Error(`It has no ${kind} span.`);
    return question(file, acquisition, span, all);
  });
}

/** A way out or a piece of evidence as its kind, and the text that it points to. */
export function inWords(file, { kind, node }) {
  return node ? `${kind}: ${textOf(file, node)}` : kind;
}
