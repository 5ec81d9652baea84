import type { JSONSchema } from "@typescript-eslint/utils";

type Schema = JSONSchema.JSONSchema4;

/** The name of a function, method or type. It is matched exactly, so a pattern is refused. */
export const NAME: Schema = { type: "string", pattern: "^[^\\s()*+?^|]+$" };

export function nameList(description: string): Schema {
  return { type: "array", description, items: NAME, uniqueItems: true };
}

/** ESLint quotes only the value that fails. Under `anyOf` the whole object fails too, which shows the option's name. */
export function optionsSchema(properties: Record<string, Schema>): Schema {
  const names = Object.fromEntries(Object.keys(properties).map((name) => [name, {}]));
  return {
    type: "object",
    properties: names,
    additionalProperties: false,
    anyOf: [{ type: "object", properties }],
  } as Schema;
}
