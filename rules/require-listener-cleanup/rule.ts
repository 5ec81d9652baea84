import { deferredIn, executorAround } from "../../src/analysis/flow/index.js";
import {
  eventNameOf,
  mayHaveSignal,
  registrationsOf,
  type ListenerPair,
  type Registration,
} from "../../src/analysis/obligations/index.js";
import { consumerOf, lastName, passedTo, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  callSitesOf,
  functionOf,
  functionReturning,
  hostOf,
  mentionsOf,
  runsInPlace,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings } from "../../src/create-rule.js";
import { NAME, optionsSchema } from "../../src/options.js";
import { addedAgain } from "./added-again.js";
import { Ledger, type Subscription } from "./ledger.js";
import { takesAnyOptions } from "./matching.js";
import { messages, type ListenerFinding } from "./messages.js";
import { isPassedOn, mismatches } from "./mismatch.js";
import { neverRemoved } from "./never-removed.js";
import { notTornDown } from "./not-torn-down.js";
import { leftByPromise } from "./promise.js";
import { raceLosers } from "./race.js";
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
    const removals =
      (!mayHaveSignal(file, addition.options) || takesAnyOptions(file, addition)) && ledger.partnersOf(addition);
    return removals ? { addition, removals } : [];
  });
  const unremoved = subscriptions.filter(({ removals }) => removals.length === 0).map(({ addition }) => addition);
  const explained = new Set<Registration>();
  yield* addedAgain(file, subscriptions, ledger, explained);
  yield* mismatches(file, ledger, unremoved, explained);
  for (const subscription of subscriptions) {
    const { addition } = subscription;
    const finding =
      !explained.has(addition) && !mayHaveSignal(file, addition.options) && leakOf(file, subscription, ledger);
    if (finding) yield finding;
  }
}

function leakOf(file: File, subscription: Subscription, ledger: Ledger): ListenerFinding | undefined {
  const { addition, removals } = subscription;
  // A home-made cancellation signal seldom has a way to remove a listener at all.
  if (keepsDisposer(addition) || (removals.length === 0 && !addition.event && isSignal(file, addition.target)))
    return undefined;
  const promise = executorAround(file, addition.call);
  let finding: ListenerFinding | undefined;
  if (promise) finding = leftByPromise(file, subscription, promise, ledger);
  else if (removals.length > 0 && !isOnlyRemovedByAbort(file, subscription))
    finding = skippedRemoval(file, subscription);
  else {
    const deferred = deferredIn(file, hostOf(addition.call));
    finding = neverRemoved(file, addition) ?? (deferred && leftByPromise(file, subscription, deferred, ledger));
  }
  if (finding && !outlivesCall(file, addition.target, hostOf(addition.call))) finding = undefined;
  if (removals.length > 0) return finding;
  finding ??= notTornDown(file, addition, ledger);
  return finding && !isPassedOn(file, addition.listener as Node, ledger) ? finding : undefined;
}

/** An abort listener that only removes itself is no better off than one added with `once`. */
function isOnlyRemovedByAbort(file: File, { addition, removals }: Subscription): boolean {
  const listener = eventNameOf(file, addition) === "abort" && functionOf(file, addition.listener as Node);
  return (
    !!listener &&
    callSitesOf(file, listener).length === 0 &&
    mentionsOf(file, listener).filter((mention) => passedTo(mention)).length <= removals.length + 1 &&
    removals.every(({ call }) => hostOf(call) === listener)
  );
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
