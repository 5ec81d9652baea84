import { leaksOf, type LeakOptions } from "../../src/analysis/obligations/index.js";
import { lineOf, type File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { describeLeak, IN_PRESETS, LEAK_DEFAULTS, LEAK_OPTIONS, leakMessages } from "../../src/leaks/index.js";
import { optionsSchema } from "../../src/options.js";
import { entriesOf } from "./entries.js";

const messages = {
  ...leakMessages("stays", "Delete"),
  onlyGrows: "{{thing}} is never deleted{{why}}. Delete it when what it stands for ends.",
  emptied: "{{thing}} stays under its key after line {{line}} has emptied it. Delete the key when nothing is left.",
};

export default createRule<keyof typeof messages, LeakOptions>({
  name: "require-entry-removal",
  meta: {
    type: "problem",
    docs: { description: "Require that an entry is deleted when what it stands for ends", ...IN_PRESETS, warns: true },
    messages,
    schema: [optionsSchema(LEAK_OPTIONS)],
    defaultOptions: [LEAK_DEFAULTS],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, options: LeakOptions): Iterable<Finding<keyof typeof messages>> {
  for (const leak of leaksOf(file, entriesOf(file), options)) {
    const { table, isEmptied, subjectEnds: [end] = [] } = leak.acquisition;
    const finding = describeLeak(file, leak, `This entry of \`${table.place.key}\``, "Make that deletion take effect");
    if (isEmptied && end) yield { ...finding, messageId: "emptied", data: { ...finding.data, line: lineOf(end) } };
    else yield leak.fault === "neverReleased" && !end ? { ...finding, messageId: "onlyGrows" } : finding;
  }
}
