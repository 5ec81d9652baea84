import { leaksOf, type LeakOptions } from "../../src/analysis/obligations/index.js";
import type { File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { describeLeak, IN_PRESETS, LEAK_DEFAULTS, LEAK_OPTIONS, leakMessages } from "../../src/leaks/index.js";
import { optionsSchema } from "../../src/options.js";
import { suggestionsFor, TIMER_SUGGESTIONS } from "./suggestions.js";
import { timersOf } from "./timers.js";

const messages = { ...leakMessages("still runs", "Clear"), ...TIMER_SUGGESTIONS };

export default createRule<keyof typeof messages, LeakOptions>({
  name: "require-timer-cleanup",
  meta: {
    type: "problem",
    docs: { description: "Require that a timer is cleared when the work it serves ends", ...IN_PRESETS, warns: true },
    messages,
    hasSuggestions: true,
    schema: [optionsSchema(LEAK_OPTIONS)],
    defaultOptions: [LEAK_DEFAULTS],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, options: LeakOptions): Iterable<Finding<keyof typeof messages>> {
  for (const leak of leaksOf(file, timersOf(file), options)) {
    const { starter, canceller } = leak.acquisition;
    yield {
      ...describeLeak(file, leak, `This \`${starter}\``, `Pass its handle to \`${canceller}\``),
      suggest: suggestionsFor(file, leak),
    };
  }
}
