import type { File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings } from "../../src/create-rule.js";
import { messages, type NullFinding } from "./messages.js";
import { namedNulls, nullsReadAsState } from "./named-null.js";
import { sideTables } from "./side-table.js";
import { passedNulls, storedNulls } from "./stored-null.js";

export default createRule<keyof typeof messages>({
  name: "no-null-removal-marker",
  meta: {
    type: "problem",
    docs: { description: "Disallow null as the mark of a removed element", preset: "recommended" },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function check(file: File): NullFinding[] {
  return [
    ...storedNulls(file),
    ...passedNulls(file),
    ...sideTables(file),
    ...namedNulls(file),
    ...nullsReadAsState(file),
  ];
}
