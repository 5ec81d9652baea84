import { functionReturning, hostOf, runsInPlace } from "../../src/analysis/calls.js";
import type { File } from "../../src/analysis/file.js";
import { mayHaveSignal, registrationsOf, type ListenerPair, type Registration } from "../../src/analysis/listeners.js";
import { consumerOf, lastName, passedTo, type Node } from "../../src/analysis/syntax.js";
import { createRule, reportFindings } from "../../src/create-rule.js";
import { NAME, optionsSchema } from "../../src/options.js";
import { addedAgain, notTornDown } from "./component.js";
import { Ledger, type Subscription } from "./ledger.js";
import { messages, type ListenerFinding } from "./messages.js";
import { isPassedOn, mismatches } from "./mismatch.js";
import { neverRemoved } from "./never-removed.js";
import { executorAround, leftByPromise, raceLosers } from "./promise.js";
import { skippedRemoval } from "./skipped-path.js";
import { isSignal, outlivesCall } from "./targets.js";

interface Options {
  pairs: ListenerPair[];
}

export default createRule<keyof typeof messages, Options>({
  name: "require-listener-cleanup",
  meta: {
    type: "problem",
    docs: {
      description: "Require that a listener is removed when the work it serves ends",
      preset: "recommended",
      longRunMemory: true,
    },
    messages,
    hasSuggestions: true,
    schema: [
      optionsSchema({
        pairs: {
          type: "array",
          description: "Further methods that add and remove a listener.",
          items: {
            type: "object",
            properties: { add: NAME, remove: NAME },
            required: ["add", "remove"],
            additionalProperties: false,
          },
        },
      }),
    ],
    defaultOptions: [{ pairs: [] }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, { pairs }: Options): Iterable<ListenerFinding> {
  yield* raceLosers(file);
  const ledger = new Ledger(file, registrationsOf(file, pairs));
  const subscriptions = ledger.additions.flatMap((addition) => {
    const removals = !mayHaveSignal(file, addition.options) && ledger.partnersOf(addition);
    return removals ? { addition, removals } : [];
  });
  const unremoved = subscriptions.filter(({ removals }) => removals.length === 0).map(({ addition }) => addition);
  const explained = new Set<Registration>();
  yield* addedAgain(file, unremoved, explained);
  yield* mismatches(file, ledger, unremoved, explained);
  for (const subscription of subscriptions) {
    const finding = !explained.has(subscription.addition) && leakOf(file, subscription, ledger);
    if (finding) yield finding;
  }
}

function leakOf(file: File, subscription: Subscription, ledger: Ledger): ListenerFinding | undefined {
  const { addition, removals } = subscription;
  // A home-made cancellation signal seldom has a way to remove a listener at all.
  if (keepsDisposer(addition) || (removals.length === 0 && !addition.event && isSignal(file, addition.target)))
    return undefined;
  const executor = executorAround(addition.call);
  let finding: ListenerFinding | undefined;
  if (executor) finding = leftByPromise(file, subscription, executor, ledger);
  else finding = removals.length > 0 ? skippedRemoval(file, subscription) : neverRemoved(file, addition);
  if (finding && !outlivesCall(file, addition.target, hostOf(addition.call))) finding = undefined;
  if (removals.length > 0) return finding;
  finding ??= notTornDown(file, addition, ledger);
  return finding && !isPassedOn(file, addition.listener as Node, ledger) ? finding : undefined;
}

/** Many libraries' `on` returns a disposer or a subscription; code that keeps the result means to use it. */
function keepsDisposer({ call, method }: Registration): boolean {
  const consumer = consumerOf(call);
  // The DOM's own gives nothing, so handing that on means nothing; React Native's gives a subscription.
  if (method === "addEventListener" && functionReturning(call)) return false;
  if (consumer.type === "ArrowFunctionExpression")
    return !runsInPlace(consumer) || lastName(passedTo(consumer)?.call.callee ?? consumer) === "map";
  return !/^(?:ExpressionStatement|MemberExpression|LogicalExpression|SequenceExpression|UnaryExpression)$/.test(
    consumer.type,
  );
}
