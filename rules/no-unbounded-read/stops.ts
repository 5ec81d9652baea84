import { operationsRunBy } from "../../src/analysis/collections/index.js";
import { chainOf, isChainLink, isLogging, mayThrow, settlerKind } from "../../src/analysis/flow/index.js";
import {
  DATA_EVENTS,
  DATA_LISTENER_REMOVERS,
  isNoticeName,
  isReadStopName,
} from "../../src/analysis/platform/index.js";
import type { Pump } from "../../src/analysis/streams/index.js";
import {
  bodyAround,
  canReach,
  closest,
  consumerOf,
  contains,
  functionTaking,
  guardsOf,
  isLoop,
  isNullish,
  isTested,
  lastName,
  methodCallOn,
  precedes,
  receiverOf,
  statementOf,
  within,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  constantOf,
  functionOf,
  homeOf,
  isSamePlace,
  lifetimeOf,
  makesFunction,
  occurrencesOf,
  occurrencesWithin,
  placeOf,
  regionsRunBy,
} from "../../src/analysis/values/index.js";
import type { Keep } from "./keeping.js";

/** Whether `branch` empties or cuts the store. */
export function discardsIn(file: File, branch: Node, keep: Keep): boolean {
  return operationsRunBy(file, keep.place, branch).some(
    ({ node, effect }) => node !== keep.node && (effect === "replace" || effect === "clear" || effect === "remove"),
  );
}

/** Whether, once `branch` has run, no more input arrives or no more of it is kept. */
export function stopsIn(file: File, branch: Node, pump: Pump, keep: Keep): boolean {
  if (within(file, branch, "ThrowStatement").length > 0) return true;
  if (pump.kind === "hook" && makesError(file, branch)) return true;
  if (within(file, branch, "ContinueStatement").some((jump) => precedes(jump, keep.node))) return true;
  const skipsKeep =
    pump.kind === "loop" || precedes(branch, keep.node) || !canReach(file, keep.node, statementOf(branch));
  if (skipsKeep && exitsIn(file, branch).some((exit) => leavesKeep(exit, pump, keep))) return true;
  return regionsRunBy(file, branch).some(
    (region) =>
      within(file, region, "CallExpression").some((call) => mayStop(file, call, pump)) ||
      (region !== branch && writesFlag(file, region, pump, keep)),
  );
}

export function exitsIn(file: File, branch: Node): Node[] {
  return within(file, branch, "BreakStatement", "ReturnStatement", "ThrowStatement");
}

/** A `break` may belong to an inner loop or a `switch`, and a `return` to a callback. */
function leavesKeep(exit: Node, { region }: Pump, keep: Keep): boolean {
  if (exit.type === "BreakStatement" && exit.label) return true;
  const isBreakable = (node: Node): node is Node => isLoop(node) || node.type === "SwitchStatement";
  const left = exit.type === "BreakStatement" ? closest(exit, isBreakable) : bodyAround(exit);
  if (!left || !contains(region, left) || left === region) return true;
  return contains(left, keep.node) && precedes(exit, keep.node);
}

/** A helper such as `fail()` that sets a flag which the pump tests first. */
function writesFlag(file: File, helper: Node, { region }: Pump, keep: Keep): boolean {
  const guardsKeep = (use: Node): boolean =>
    isTested(use) || guardsOf(keep.node).some(({ test }) => contains(test, use));
  return within(file, helper, "AssignmentExpression").some(({ left }) =>
    occurrencesWithin(file, placeOf(file, left), region).some((use) => !contains(helper, use) && guardsKeep(use)),
  );
}

function mayStop(file: File, call: Call, pump: Pump): boolean {
  const name = lastName(call.callee);
  if (calleeOf(file, call) || isLogging(call)) return false;
  if (settlerKind(file, call.callee)) return isStoppedOnSettling(file, call);
  if (DATA_LISTENER_REMOVERS.has(name)) return mayRemoveDataListener(file, call);
  if (isReadStopName(name)) return true;
  // No other method of the stream itself stops it.
  const receiver = receiverOf(call);
  if (receiver && pump.kind === "listener" && isSamePlace(file, receiver, pump.source)) return false;
  const place = placeOf(file, call.callee);
  const isOwnParameter = place !== undefined && lifetimeOf(file, place) === "parameter";
  if (pump.kind === "hook" && isOwnParameter && failsStream(call)) return true;
  const isCallback = isOwnParameter && !place.parent;
  return !isCallback && !isNoticeName(name) && mayThrow(file, call) && consumerOf(call).type !== "CallExpression";
}

function mayRemoveDataListener(file: File, { arguments: [event, listener] }: Call): boolean {
  const name = event && constantOf(file, event);
  return (typeof name !== "string" || DATA_EVENTS.has(name)) && !(listener && makesFunction(file, listener));
}

/** A hook has nowhere to send an error but to its stream. */
function makesError(file: File, branch: Node): boolean {
  return within(file, branch, "NewExpression").some(({ callee }) => lastName(callee).endsWith("Error"));
}

/** A hook's `callback(error)` or `controller.error(…)` destroys its stream. */
function failsStream(call: Call): boolean {
  const [reason] = call.arguments;
  return receiverOf(call) ? lastName(call.callee) === "error" : reason !== undefined && !isNullish(reason);
}

/** Settling a promise stops nothing, unless what follows the promise does. */
function isStoppedOnSettling(file: File, settling: Call): boolean {
  const executor = functionTaking(placeOf(file, settling.callee)?.variable);
  if (!executor) return false;
  const promise = consumerOf(executor);
  const sequels = [promise, ...occurrencesOf(file, homeOf(file, promise))].flatMap((use) => sequelsOf(file, use));
  return sequels
    .flatMap((sequel) => regionsRunBy(file, sequel))
    .some((region) => within(file, region, "CallExpression").some(({ callee }) => isReadStopName(lastName(callee))));
}

/** The code that runs once `promise` settles: the callbacks of its chain, or the clauses of a `try` that awaits it. */
function sequelsOf(file: File, promise: Node): Node[] {
  const link = methodCallOn(promise);
  if (isChainLink(link))
    return chainOf(link).flatMap((one) => one.arguments.flatMap((callback) => functionOf(file, callback) ?? []));
  if (consumerOf(promise).type !== "AwaitExpression") return [];
  const guarded = closest(promise, (ancestor) => ancestor.type === "TryStatement");
  if (!guarded || bodyAround(guarded) !== bodyAround(promise)) return [];
  return [guarded.handler, guarded.finalizer].flatMap((clause) => clause ?? []);
}
