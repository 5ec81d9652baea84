import { isChainLink, isSignal, triggersOf } from "../../flow/index.js";
import { isGlobalClass } from "../../platform/index.js";
import {
  contains,
  explore,
  functionTaking,
  isFunction,
  lastName,
  methodCallOn,
  positionIn,
  variableOf,
  type File,
  type FunctionNode,
  type Node,
} from "../../syntax/index.js";
import {
  annotatedType,
  declaredTypeOf,
  externalName,
  functionOf,
  instanceAbove,
  isAlways,
  nameOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  resolved,
  returnsOf,
} from "../../values/index.js";
import { isLocalTo } from "../handles.js";
import type { Acquisition } from "../model.js";
import { impossibleBranchTest, livePoint } from "../releases.js";
import { isGuarded, isSetUp } from "../repetition.js";

export function stepsAfter(file: File, acquisition: Acquisition, body: FunctionNode): Node[] {
  const from = positionIn(body, livePoint(acquisition.node));
  const unless = impossibleBranchTest(file, acquisition);
  return [...(explore(file, { from, unless, mayThrow: () => true, avoiding: (node) => node === from })?.nodes ?? [])];
}

/** Whether something that is never released was made for the work of one call, as opposed to being set up by it. */
export function isMadeForWork(
  file: File,
  acquisition: Acquisition,
  body: FunctionNode,
  isSiblingUndone: () => boolean,
): boolean {
  const { callback, purpose, lasts } = acquisition;
  if (purpose === "set-up" || acquisition.isIdempotent) return false;
  if (!callback) return purpose === "work";
  const work = stepsAfter(file, acquisition, body).filter((step) => isWork(file, step, body));
  if (work.length === 0) return false;
  const waits = work.some(({ type }) => type !== "TryStatement");
  if (purpose === "work")
    return (
      !isSetUp(file, body) ||
      (waits &&
        isSignal(file, acquisition.holder) &&
        nameOf(file, body) !== "main" &&
        !returnsLastingObject(file, body))
    );
  const listener = placeOf(file, callback);
  const isWorker =
    listener &&
    isLocalTo(listener, body) &&
    work.some((step) => occurrencesWithin(file, listener, step).some((use) => methodCallOn(use)));
  if (isWorker || (isSiblingUndone() && !isSetUp(file, body))) return true;
  const isOneStep = triggersOf(file, body).some(({ kind }) => kind === "continuation");
  if (lasts !== "for good" || isOneStep || returnsLastingObject(file, body)) return false;
  return (
    isTiedToCall(file, acquisition, body) ||
    (isOnLastingHolder(file, acquisition) && runsOften(file, acquisition.node, body))
  );
}

function isOnLastingHolder(file: File, { holder }: Acquisition): boolean {
  const place = holder && placeOf(file, holder);
  return place !== undefined && !functionTaking(place.root.variable);
}

function runsOften(file: File, node: Node, body: Node): boolean {
  return !isSetUp(file, body) && !isGuarded(file, node);
}

/** Whether the callback works with the variables of one call of a function that is no set-up. */
export function isTiedToCall(file: File, { node, callback }: Acquisition, body: Node): boolean {
  if (!callback || !runsOften(file, node, body)) return false;
  const code = functionOf(file, callback) ?? resolved(file, callback);
  return readsIn(file, code).some((read) => {
    const definition = instanceAbove(placeOf(file, read)) ? undefined : variableOf(file, read)?.defs[0];
    return definition !== undefined && contains(body, definition.name) && !contains(code, definition.name);
  });
}

/** A wait, a `try` block or a returned promise: something that takes time or can fail. */
function isWork(file: File, step: Node, body: FunctionNode): boolean {
  if (step.type === "ReturnStatement") return step.argument !== null && isPromise(file, step.argument, body);
  if (step.type === "ForOfStatement") return step.await;
  return step.type === "AwaitExpression" || step.type === "YieldExpression" || step.type === "TryStatement";
}

function isPromise(file: File, value: Node, body: FunctionNode): boolean {
  const node = resolved(file, value);
  if (node.type === "CallExpression" && (body.async || externalName(file, node.callee) === "fetch")) return true;
  if (isChainLink(node) || annotatedType(file, body.returnType)[0]?.name === "Promise") return true;
  return isAlways(declaredTypeOf(file, value), ({ name }) => name === "Promise");
}

/** A function that returns what it made, with the acquisition serving that. */
function returnsLastingObject(file: File, body: FunctionNode): boolean {
  return returnsOf(file, body).some((result) => {
    const value = resolved(file, result);
    return isFunction(value) || (value.type === "NewExpression" && !isGlobalClass(lastName(value.callee)));
  });
}
