import { createRule } from "../../src/create-rule.js";
import { messages } from "./messages.js";
import { namedNulls, nullsReadAsState } from "./named-null.js";
import { passedNulls, sideTables, storedNulls } from "./stored-null.js";

export default createRule({
  name: "no-null-removal-marker",
  docs: { description: "Disallow null as the mark of a removed element", preset: "recommended" },
  messages,
  check: (file) => [
    ...storedNulls(file),
    ...passedNulls(file),
    ...sideTables(file),
    ...namedNulls(file),
    ...nullsReadAsState(file),
  ],
});
