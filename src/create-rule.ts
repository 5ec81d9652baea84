import type { JSONSchema, TSESLint } from "@typescript-eslint/utils";
import { fileOf, type File } from "./analysis/file.js";

export interface RuleDocs {
  description: string;
  /** The smallest preset that turns the rule on. */
  preset: "recommended" | "strict";
  /** The fault hurts only a long-running process, so presets skip tests and benchmarks. */
  longRunMemory?: boolean;
  /** What `strict` sets beyond the defaults. */
  strictOptions?: object;
}

export type Rule = TSESLint.RuleModule<string, [object?], RuleDocs> & { meta: { docs: RuleDocs } };
export type Finding<MessageId extends string> = TSESLint.ReportDescriptor<MessageId>;

interface Definition<MessageId extends string, Options extends object> {
  name: string;
  type?: "problem" | "suggestion";
  docs: RuleDocs;
  messages: Record<MessageId, string>;
  hasSuggestions?: boolean;
  options?: { schema: Record<keyof Options, JSONSchema.JSONSchema4>; defaults: Options };
  check(file: File, options: Options): Iterable<Finding<MessageId>>;
}

/** The schema of a function's, method's or type's name, which is no pattern. */
export const NAME: JSONSchema.JSONSchema4 = { type: "string", pattern: "^[^\\s()*+?^|]+$" };

/** ESLint quotes only the value that fails. Under `anyOf` the whole object fails too, which shows the option's name. */
function schemaOf(properties: Record<string, JSONSchema.JSONSchema4>): JSONSchema.JSONSchema4 {
  const names = Object.fromEntries(Object.keys(properties).map((name) => [name, {}]));
  return {
    type: "object",
    properties: names,
    additionalProperties: false,
    anyOf: [{ type: "object", properties }],
  } as JSONSchema.JSONSchema4;
}

/** The schema of an option that lists names. */
export function nameList(description: string): JSONSchema.JSONSchema4 {
  return { type: "array", description, items: NAME, uniqueItems: true };
}

/** A rule is one question to the shared analysis, asked once the whole file is known. */
export function createRule<MessageId extends string, Options extends object = object>(
  definition: Definition<MessageId, Options>,
): Rule {
  const { name, type = "problem", docs, messages, hasSuggestions = false, options } = definition;
  return {
    meta: {
      type,
      docs: { ...docs, url: new URL(`../docs/rules/${name}.md`, import.meta.url).href },
      messages,
      hasSuggestions,
      schema: options ? [schemaOf(options.schema)] : [],
      ...(options && { defaultOptions: [options.defaults] }),
    },
    create: (context) => ({
      "Program:exit"(): void {
        // ESLint 8 does not merge `meta.defaultOptions`.
        const settings = { ...options?.defaults, ...context.options[0] } as Options;
        for (const finding of definition.check(fileOf(context.sourceCode), settings)) context.report(finding);
      },
    }),
  };
}
