import type { TSESLint } from "@typescript-eslint/utils";
import { fileOf, type File } from "./analysis/syntax/index.js";

interface RuleDocs {
  description: string;
  /** The smallest preset that turns the rule on. */
  preset: "recommended" | "strict";
  /** The fault hurts only a long-running process, so presets skip tests and benchmarks. */
  longRunMemory?: boolean;
  /** The rule joined presets that were already released, so they set it to warn: a gate that passed still passes. */
  warns?: boolean;
  /** What each preset sets beyond the defaults. */
  presetOptions?: { recommended?: object; strict?: object };
}

export type Rule = TSESLint.RuleModule<string, [object?], RuleDocs> & { meta: { docs: RuleDocs } };
export type Finding<MessageId extends string> = TSESLint.ReportDescriptor<MessageId>;

type Context<MessageId extends string> = Readonly<TSESLint.RuleContext<MessageId, [object?]>>;

interface Definition<MessageId extends string, Options extends object> {
  name: string;
  meta: TSESLint.RuleMetaDataWithDocs<MessageId, RuleDocs, [Options]>;
  create(context: Context<MessageId>, options: Options): TSESLint.RuleListener;
}

/** Like typescript-eslint's `RuleCreator`, whose package takes longer to import than this whole plugin. */
export function createRule<MessageId extends string, Options extends object = object>(
  definition: Definition<MessageId, Options>,
): Rule {
  const { name, meta } = definition;
  return {
    meta: { ...meta, docs: { ...meta.docs, url: new URL(`../docs/rules/${name}.md`, import.meta.url).href } },
    // ESLint 8 does not merge `meta.defaultOptions`.
    create: (context) => definition.create(context, { ...meta.defaultOptions?.[0], ...context.options[0] } as Options),
  };
}

/** A rule is one question to the shared analysis, asked once the whole file is known. */
export function reportFindings<MessageId extends string>(
  context: Context<MessageId>,
  check: (file: File) => Iterable<Finding<MessageId>>,
): TSESLint.RuleListener {
  return {
    "Program:exit"(): void {
      for (const finding of check(fileOf(context))) context.report(finding);
    },
  };
}
