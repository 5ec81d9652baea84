import { isLogging } from "../../src/analysis/flow/index.js";
import { apparentEventOf, eventNameOf, firesOnce, type Registration } from "../../src/analysis/obligations/index.js";
import {
  ENDING_METHODS,
  FINAL_EVENTS,
  isLifeCycleEvent,
  isOneJobName,
  ONE_JOB_TYPES,
  ONE_TIME_EVENTS,
} from "../../src/analysis/platform/index.js";
import {
  contains,
  lastName,
  receiverOf,
  remembered,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  functionOf,
  hostOf,
  ingredientsOf,
  isInConstructor,
  isOfType,
  lifetimeOf,
  mayBeSameObject,
  nameOf,
  placeOf,
  readsIn,
} from "../../src/analysis/values/index.js";
import { componentStarting, type Component } from "./component.js";
import { Ledger } from "./ledger.js";
import { targetPlaceOf } from "./matching.js";
import { findingAt, type ListenerFinding } from "./messages.js";
import { isGuardedToRunOnce } from "./never-removed.js";
import { removalIn } from "./suggestions.js";
import { endsTarget, isForeign, isPageObject } from "./targets.js";

const endingCallsIn = remembered(
  (file, scope: Node): readonly Call[] =>
    within(file, scope, "CallExpression")
      .filter((call) => ENDING_METHODS.has(lastName(call.callee)))
      .slice(0, 200),
  [],
);

/** A listener that a component adds to something that it does not own, and never removes. */
export function notTornDown(file: File, addition: Registration, ledger: Ledger): ListenerFinding | undefined {
  const component = componentStarting(file, addition.call);
  if (!component) return undefined;
  // A helper's parameter may be anything, also something that the component made.
  const isGiven = (taker: FunctionNode): boolean =>
    contains(taker, component.start) || isInConstructor(file, taker.body);
  const isShared = addition.method === "addEventListener" && isPageObject(file, addition.target);
  if (!isShared && !isForeign(file, addition.target, isGiven)) return undefined;
  if (!outlastsComponent(file, addition, component)) return undefined;
  if (wrapsTarget(file, addition, component, ledger)) return undefined;
  const { teardown } = component;
  if (!teardown) return findingAt(file, addition, "noTeardown");
  return {
    ...findingAt(file, addition, "notTornDown", { teardown: nameOf(file, teardown) }),
    suggest: removalIn(file, addition, teardown),
  };
}

function outlastsComponent(file: File, addition: Registration, { scope }: Component): boolean {
  const { target, listener } = addition;
  const event = apparentEventOf(file, addition);
  if (addition.isByHelper || (firesOnce(file, addition) && isLifeCycleEvent(event))) return false;
  if (ONE_TIME_EVENTS.has(event) && (firesOnce(file, addition) || FINAL_EVENTS.has(event))) return false;
  if (target && (isOneJobName(lastName(target)) || isOfType(file, target, ONE_JOB_TYPES))) return false;
  // An error listener is often left on purpose, since a late error with none would end the process.
  const body = listener && functionOf(file, listener);
  if (event === "error" && body && isLogger(file, body)) return false;
  if (isGuardedToRunOnce(file, addition.call, hostOf(addition.call), "module")) return false;
  const place = listener && placeOf(file, listener);
  // One function for all instances keeps none of them alive.
  if (place && /^(?:module|global)$/.test(lifetimeOf(file, place)) && addition.method === "addEventListener")
    return false;
  return !endingCallsIn(file, scope).some((call) => endsTarget(file, call, addition));
}

function isLogger(file: File, listener: FunctionNode): boolean {
  return within(file, listener, "CallExpression").every(isLogging);
}

/** A component that is closed by way of its target, or ends when its target does, lasts exactly as long. */
function wrapsTarget(file: File, addition: Registration, { teardown }: Component, ledger: Ledger): boolean {
  const place = targetPlaceOf(file, addition);
  if (!teardown || place?.external !== undefined) return false;
  const onTarget = ledger.on(place);
  // A teardown that removes some listeners shows that the target lives on.
  if (onTarget.some(({ adds }) => !adds)) return false;
  const endsWithIt = onTarget.some((one) =>
    /^(?:close|end|exit|disconnect|destroy|dispose)/i.test(eventNameOf(file, one) || lastName(one.event ?? one.call)),
  );
  const tellsIt = within(file, teardown, "CallExpression").some(
    (call) =>
      /^(?:send|write|post)/.test(lastName(call.callee)) &&
      ingredientsOf(file, receiverOf(call) ?? call, teardown)
        .flatMap((part) => readsIn(file, part))
        .some((read) => mayBeSameObject(file, read, addition.target ?? addition.call)),
  );
  return endsWithIt || (tellsIt && nameOf(file, teardown) === "close");
}
