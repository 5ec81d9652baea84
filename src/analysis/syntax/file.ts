import type { TSESLint } from "@typescript-eslint/utils";
import type { Node } from "./tree.js";

/** One linted file and all that has been worked out about it. Nothing outlives its syntax tree. */
export interface File {
  readonly source: Readonly<TSESLint.SourceCode>;
  /** The file's name, without its folders. */
  readonly name: string;
  /** Plain JavaScript has no `private` or `readonly`, so conventions stand in for them. */
  readonly isJavaScript: boolean;
  readonly answers: (Map<unknown, unknown> | undefined)[];
  depth: number;
}

/** Questions nest no deeper than this, so that no chain of aliases or calls can overflow the stack. */
const MAX_DEPTH = 120;

const JAVASCRIPT_EXTENSION = /\.[cm]?jsx?$/;

const files = new WeakMap<Node, File>();
let questionCount = 0;

export function fileOf({ sourceCode: source, filename }: { sourceCode: File["source"]; filename: string }): File {
  let file = files.get(source.ast);
  if (!file) {
    const name = filename.slice(Math.max(filename.lastIndexOf("/"), filename.lastIndexOf("\\")) + 1);
    file = { source, name, isJavaScript: JAVASCRIPT_EXTENSION.test(name), answers: [], depth: 0 };
    files.set(source.ast, file);
  }
  return file;
}

/** Asks `question` once for each key and file. A question that leads back to itself, or too deep, gets `fallback`. */
export function remembered<Key, Answer>(
  question: (file: File, key: Key) => Answer,
  fallback: NoInfer<Answer>,
): (file: File, key: Key) => Answer {
  const slot = questionCount++;
  return (file, key) => {
    const answers = (file.answers[slot] ??= new Map()) as Map<Key, Answer>;
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Answer;
    if (file.depth >= MAX_DEPTH) return fallback;
    answers.set(key, fallback);
    file.depth++;
    const answer = question(file, key);
    file.depth--;
    answers.set(key, answer);
    return answer;
  };
}

/** Builds a table once for each file, on first use. */
export function perFile<Table extends object>(build: (file: File) => Table): (file: File) => Table {
  const slot = questionCount++;
  return (file) => (file.answers[slot] ??= new Map([[slot, build(file)]])).get(slot) as Table;
}

/** Whether the text matches anywhere: far cheaper than any walk, and so a good first question. */
export function mentions(file: File, pattern: RegExp): boolean {
  return pattern.test(file.source.text);
}

export function hasTypes(file: File): boolean {
  return Boolean(file.source.parserServices?.program);
}

export function textOf(file: File, node: Node): string {
  return file.source.text.slice(node.range[0], node.range[1]);
}

/** The text of `node`, cut to fit in a message. */
export function labelOf(file: File, node: Node): string {
  const text = textOf(file, node).slice(0, 200).replace(/\s+/g, " ");
  return text.length > 48 ? `${text.slice(0, 47)}…` : text;
}

export function lineOf(node: Node): string {
  return String(node.loc.start.line);
}
