import { leaksOf, type LeakOptions } from "../../src/analysis/obligations/index.js";
import { labelOf, lastName, type File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import {
  describeLeak,
  IN_PRESETS,
  LEAK_DEFAULTS,
  LEAK_OPTIONS,
  leakMessages,
  nameOfMaker,
  pairList,
  SUGGESTION_MESSAGES,
} from "../../src/leaks/index.js";
import { nameList, optionsSchema } from "../../src/options.js";
import { subscriptionsOf, type Conventions } from "./subscriptions.js";
import { suggestionsFor } from "./suggestions.js";

const messages = { ...leakMessages("stays subscribed", "Undo"), ...SUGGESTION_MESSAGES };

type Options = LeakOptions & Conventions;

export default createRule<keyof typeof messages, Options>({
  name: "require-subscription-cleanup",
  meta: {
    type: "problem",
    docs: {
      description: "Require that a subscription is undone when the work it serves ends",
      ...IN_PRESETS,
      warns: true,
    },
    messages,
    hasSuggestions: true,
    schema: [
      optionsSchema({
        endingOperators: nameList("Further stream operators that end a subscription."),
        pairs: pairList("Further methods that register and unregister their argument."),
        ...LEAK_OPTIONS,
      }),
    ],
    defaultOptions: [{ endingOperators: [], pairs: [], ...LEAK_DEFAULTS }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, options: Options): Iterable<Finding<keyof typeof messages>> {
  for (const leak of leaksOf(file, subscriptionsOf(file, options), options)) {
    const { node, attempt } = leak.acquisition;
    const isIdleNotifier = attempt?.type === "CallExpression" && lastName(attempt.callee) === "takeUntil";
    const correction = isIdleNotifier ? "Call the notifier's `next` in the teardown" : undefined;
    yield {
      ...describeLeak(file, leak, `The callback of this \`${labelOf(file, nameOfMaker(node))}\``, correction),
      suggest: suggestionsFor(file, leak),
    };
  }
}
