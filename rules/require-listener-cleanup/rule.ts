import { registrationsOf, type ListenerPair } from "../../src/analysis/flow/index.js";
import { leaksOf, racingListeners, retriedListens, type LeakOptions } from "../../src/analysis/obligations/index.js";
import { labelOf, type File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { IN_PRESETS, LEAK_DEFAULTS, LEAK_OPTIONS, pairList, tryFinally } from "../../src/leaks/index.js";
import { optionsSchema } from "../../src/options.js";
import { describeLeak, describeMismatch, messages, type MessageId } from "./messages.js";
import { mismatchesOf } from "./mismatch.js";
import { listenerAddedBy, pairingOf } from "./pairing.js";
import { correctionOf, removalInTeardown } from "./suggestions.js";

interface Options extends LeakOptions {
  pairs: ListenerPair[];
}

export default createRule<MessageId, Options>({
  name: "require-listener-cleanup",
  meta: {
    type: "problem",
    docs: { description: "Require that a listener is removed when the work it serves ends", ...IN_PRESETS },
    messages,
    hasSuggestions: true,
    schema: [
      optionsSchema({
        pairs: pairList("Further methods that add and remove a listener."),
        ...LEAK_OPTIONS,
      }),
    ],
    defaultOptions: [{ pairs: [], ...LEAK_DEFAULTS }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, options: Options): Iterable<Finding<MessageId>> {
  const registrations = registrationsOf(file, options.pairs);
  const partnersOf = pairingOf(file, registrations);
  const mismatches = mismatchesOf(file, registrations, partnersOf);
  for (const mismatch of mismatches)
    yield { ...describeMismatch(file, mismatch), suggest: correctionOf(file, mismatch) };

  const explained = new Set(mismatches.flatMap(({ call, meantFor }) => [call, ...meantFor]));
  const listeners = registrations.flatMap((addition) => {
    const removals = addition.adds && !explained.has(addition) && partnersOf(addition);
    return (removals && listenerAddedBy(file, addition, removals)) || [];
  });
  const implied = retriedListens(file).map((listen) => ({ ...listen, addition: undefined }));
  for (const leak of leaksOf(file, [...listeners, ...implied], options)) {
    const { addition, node, holder, callback } = leak.acquisition;
    const suggest = addition ? [...tryFinally(file, leak), ...removalInTeardown(file, addition, leak)] : [];
    yield { ...describeLeak(file, addition ?? { call: node, target: holder, listener: callback }, leak), suggest };
  }

  for (const { acquisition } of leaksOf(file, racingListeners(file), options)) {
    const { node, holder = node } = acquisition;
    yield { node, messageId: "raceLoser", data: { call: labelOf(file, node), target: labelOf(file, holder) } };
  }
}
