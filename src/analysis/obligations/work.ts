import {
  chainLinksWithin,
  deferredIn,
  executorAround,
  handlersOf,
  isChainLink,
  isInFinally,
  isSignal,
  raceEnteredBy,
  triggersOf,
  type PromiseScope,
} from "../flow/index.js";
import { DISPOSERS, isCompletionName, isGlobalClass, isSendingName, STOPPERS } from "../platform/index.js";
import {
  bodyAround,
  branchesAround,
  callOf,
  closest,
  consumerOf,
  contains,
  explore,
  functionTaking,
  isFunction,
  lastName,
  methodCallOn,
  positionIn,
  precedes,
  variableOf,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import {
  annotatedType,
  calleeOf,
  callSitesOf,
  declaredTypeOf,
  externalName,
  functionOf,
  functionReturning,
  hostOf,
  instanceAbove,
  isAlways,
  nameOf,
  occurrencesOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  resolved,
  returnsOf,
} from "../values/index.js";
import { isLocalTo, isResultDropped } from "./handles.js";
import type { Acquisition, Span } from "./model.js";
import {
  causesOf,
  impossibleBranchTest,
  isLeftToOwner,
  isRunBy,
  leadsTo,
  livePoint,
  reachesRelease,
  runsAny,
} from "./releases.js";
import { isGuarded, isSetUp } from "./repetition.js";

/** A promise with more ways to settle than this is left alone. */
const MAX_ENDINGS = 50;

/** The race that the acquisition is entered in, itself or as the promise that it alone settles. */
export function raceSpan(
  file: File,
  { node, holder, releases, transfers = [], purpose }: Acquisition,
): Span | undefined {
  if (releases.length > 0 || transfers.length > 0 || purpose === "set-up") return undefined;
  const promise = holder && purpose === "work" ? executorAround(file, node) : undefined;
  const race = raceAround(file, node) ?? (promise?.resolutions.length === 0 ? consumerOf(promise.body) : undefined);
  return race && { kind: "race", race };
}

/** The race that all who use it enter the promise in: `node` itself, or the one whose executor runs it. */
export function raceAround(file: File, node: Node): Call | undefined {
  const executor = executorAround(file, node)?.body;
  const promise = executor ? consumerOf(executor) : node;
  const helper = functionReturning(promise);
  const races = (helper ? callSitesOf(file, helper) : [promise]).map((entrant) => raceEnteredBy(file, entrant));
  return races.every(Boolean) ? races[0] : undefined;
}

/** The promise that the acquisition helps to settle, or is released by. */
export function promiseSpan(file: File, acquisition: Acquisition): Span | undefined {
  const { node, callback, handle, releases, purpose } = acquisition;
  const promise = executorAround(file, node) ?? deferredIn(file, hostOf(node));
  // A function that waits for its own promise, and then releases, is judged as any other call.
  const isAfterPromise = (release: Node): boolean => bodyAround(release) === hostOf(node);
  if (releases.some(isAfterPromise)) return undefined;
  const endings = promise ? [...promise.resolutions, ...promise.rejections] : [];
  if (!promise || endings.length > MAX_ENDINGS) return undefined;
  if (callback && releases.length === 0 && feedsResult(file, callback, promise)) return undefined;
  // What is stored outside is what the promise set up, and is released in its own time.
  const isKeptOutside = handle !== undefined && !isLocalTo(handle.place, hostOf(node)) && !callback;
  if (isKeptOutside) return undefined;
  const settles = callback !== undefined && settlesBy(file, callback, endings);
  const isServed =
    releases.length > 0 ||
    purpose === "work" ||
    settles ||
    (purpose === "either" && isTiedToCall(file, acquisition, hostOf(node)));
  return isServed ? { kind: "promise", ...promise } : undefined;
}

/** A callback that writes to the stream which the promise gives serves that stream, and not the promise. */
function feedsResult(file: File, callback: Node, { resolutions }: PromiseScope): boolean {
  const code = functionOf(file, callback) ?? callback;
  return resolutions
    .flatMap((use) => callOf(use)?.arguments ?? [])
    .flatMap((result) => readsIn(file, result))
    .flatMap((read) => occurrencesWithin(file, placeOf(file, read), code))
    .some((use) => isSendingName(lastName(methodCallOn(use)?.callee ?? use)));
}

function settlesBy(file: File, callback: Node, settlers: readonly Node[]): boolean {
  // `const done = once(resolve)` settles the promise in its place.
  const standIns = settlers.flatMap((settler) => wrappedUses(file, settler) ?? settler);
  return (
    runsAny(file, functionOf(file, callback) ?? resolved(file, callback), standIns) ||
    standIns.some((use) => contains(callback, use))
  );
}

/** The calls and other uses of `done`, for the `resolve` in `const done = once(resolve)`. */
export function wrappedUses(file: File, settler: Node): Node[] | undefined {
  const wrapping = consumerOf(settler);
  const declarator = wrapping.type === "CallExpression" && !callOf(settler) ? consumerOf(wrapping) : undefined;
  const wrapper = declarator?.type === "VariableDeclarator" ? declarator.id : undefined;
  const place = wrapper && placeOf(file, wrapper);
  const uses = place ? occurrencesOf(file, place).filter((use) => use !== wrapper) : [];
  return uses.some((use) => callOf(use)) ? uses : undefined;
}

/** The call that releases the acquisition, or plainly made it for its own work. */
export function callSpan(file: File, acquisition: Acquisition, siblings: readonly Acquisition[]): Span | undefined {
  const { node, handle, releases, transfers = [] } = acquisition;
  const body = hostOf(node);
  if (!isFunction(body)) return undefined;
  const isOnlyReleasedHere = releases.every((release) => contains(body, release));
  const isKeptOutside = handle !== undefined && !isLocalTo(handle.place, body);
  const cleanUp = isKeptOutside && !isOnlyReleasedHere ? undefined : cleanUpOf(file, acquisition, body);
  if (cleanUp) return { kind: "call", body, cleanUp };
  // A `finally` block that releases it only at times has weighed the other times.
  if (isKeptOutside || releases.some((release) => isInFinally(release))) return undefined;
  if (acquisition.precedent && releases.length === 0) return { kind: "call", body, cleanUp: "elsewhere" };
  // What only a failure releases may be meant to stay after a success.
  const isLeftAlone = releases.every(
    (release) => hostOf(release) === body || isOwnCallback(file, acquisition, hostOf(release)),
  );
  if (!isLeftAlone || transfers.length > 0 || executorAround(file, node)) return undefined;
  const isSiblingUndone = (): boolean =>
    siblings.some((sibling) => sibling !== acquisition && cleanUpOf(file, sibling, body) === "inline");
  return isMadeForWork(file, acquisition, body, isSiblingUndone) ? { kind: "call", body, cleanUp: "none" } : undefined;
}

/** A callback that nothing else runs, and that releases only itself, is no better off than one that fires once. */
function isOwnCallback(file: File, { callback, purpose }: Acquisition, remover: Node): boolean {
  return (
    purpose === "work" &&
    callback !== undefined &&
    isFunction(remover) &&
    functionOf(file, callback) === remover &&
    triggersOf(file, remover).length === 1
  );
}

function stepsAfter(file: File, acquisition: Acquisition, body: FunctionNode): Node[] {
  const from = positionIn(body, livePoint(acquisition.node));
  const unless = impossibleBranchTest(file, acquisition);
  return [...(explore(file, { from, unless, mayThrow: () => true, avoiding: (node) => node === from })?.nodes ?? [])];
}

/** How `body` shows that it means to release the acquisition when its work is done. */
function cleanUpOf(
  file: File,
  acquisition: Acquisition,
  body: FunctionNode,
): "inline" | "returned" | "chained" | undefined {
  const releases = acquisition.certainReleases ?? acquisition.releases;
  if (releases.length === 0) return undefined;
  const ahead = stepsAfter(file, acquisition, body);
  if (ahead.some((step) => isPlannedRelease(file, step, acquisition, body))) return "inline";
  if (
    !isResultDropped(file, body) &&
    ahead.some(
      (step) =>
        step.type === "ReturnStatement" &&
        step.argument &&
        !isChainLink(resolved(file, step.argument)) &&
        leadsTo(file, step.argument, releases),
    )
  )
    return "returned";
  return releasingLink(file, acquisition, body) ? "chained" : undefined;
}

/** Whether `step` releases it on the way that `body` takes when all goes well. */
function isPlannedRelease(file: File, step: Node, acquisition: Acquisition, body: FunctionNode): boolean {
  const releases = acquisition.certainReleases ?? acquisition.releases;
  if (!reachesRelease(file, step, releases, acquisition.node)) return false;
  // What comes before it clears the way for it, also in the next round of a loop.
  if (precedes(step, acquisition.node)) return false;
  const handler = closest(step, (ancestor) => ancestor.type === "CatchClause");
  if (handler && !contains(handler, acquisition.node)) return false;
  const isImpossible = impossibleBranchTest(file, acquisition);
  if (
    !branchesAround(step).every(
      ({ test, holds }) => isImpossible({ test, holds: !holds }) || contains(consumerOf(test), acquisition.node),
    )
  )
    return false;
  const helper = step.type === "CallExpression" && !releases.includes(step) ? calleeOf(file, step) : undefined;
  if (!helper || contains(body, helper)) return true;
  // A teardown, or a helper that only may release it, is called for its own sake.
  const name = nameOf(file, helper);
  if (DISPOSERS.has(name) || STOPPERS.has(name) || isRunBy(file, helper, acquisition.node)) return false;
  return (
    explore(file, { from: { body: helper }, avoiding: (node) => releases.includes(node), unless: isImpossible })?.exits
      .length === 0
  );
}

/** The `then` whose callback is there to release it. */
export function releasingLink(file: File, { releases }: Acquisition, body: FunctionNode): Call | undefined {
  return chainLinksWithin(file, body).find((link) => {
    const handler = handlersOf(link).fulfilled;
    const callback = handler && functionOf(file, handler);
    return (
      callback &&
      hostOf(link) === body &&
      releases.some((release) =>
        contains(body, release) ? isRunBy(file, callback, release) : contains(callback, release),
      )
    );
  });
}

/** Whether something that is never released was made for the work of one call, as opposed to being set up by it. */
function isMadeForWork(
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
function isTiedToCall(file: File, { node, callback }: Acquisition, body: Node): boolean {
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

/** An operation with no promise, whose callbacks show where it finishes. */
export function operationSpan(
  file: File,
  acquisition: Acquisition,
  siblings: readonly Acquisition[],
): Span | undefined {
  const body = hostOf(acquisition.node);
  if (!isFunction(body) || (acquisition.purpose === "set-up" && acquisition.releases.length === 0)) return undefined;
  const isReleasedByCallback = (acquisition.certainReleases ?? acquisition.releases).some(
    (release) => hostOf(release) !== body && contains(body, release),
  );
  const endings = [
    ...(isReleasedByCallback ? [...completionsOf(file, body), ...retriesOf(file, acquisition, body)] : []),
    ...siblings.flatMap((sibling) =>
      sibling === acquisition ? [] : endingsSharedWith(file, acquisition, sibling, body),
    ),
  ];
  return endings.length > 0 ? { kind: "operation", body, endings: endings.slice(0, MAX_ENDINGS) } : undefined;
}

/** The uses of the callback that an operation takes last. */
function completionsOf(file: File, { params }: FunctionNode): readonly Node[] {
  const last = params.at(-1);
  const place = last && isCompletionName(lastName(last)) ? placeOf(file, last) : undefined;
  return place ? occurrencesOf(file, place).filter((use) => callOf(use)) : [];
}

/** The calls by which a callback that may release the acquisition starts the operation over instead. */
function retriesOf(file: File, { releases }: Acquisition, body: FunctionNode): Node[] {
  const releasers = new Set(releases.map(hostOf).filter((host) => host !== body));
  return callSitesOf(file, body).flatMap((call) => (releasers.has(hostOf(call)) ? call.callee : []));
}

/** A callback that releases a sibling shows that both serve one operation, which ends when either is over. */
function endingsSharedWith(file: File, acquisition: Acquisition, sibling: Acquisition, body: FunctionNode): Node[] {
  const callback = acquisition.callback && functionOf(file, acquisition.callback);
  const releases = callback
    ? (sibling.certainReleases ?? sibling.releases).filter((release) => isRunBy(file, callback, release))
    : [];
  if (releases.length === 0 || acquisition.releases.length > 0) return [];
  const rival = sibling.lasts !== "for good" && acquisition.lasts !== "for good" ? sibling.callback : undefined;
  const finishes = releases.filter(
    (release) =>
      contains(body, release) &&
      !causesOf(file, release, body).some((cause) => cause.kind !== "event" && isLeftToOwner(cause)),
  );
  return rival ? [rival, ...finishes] : finishes;
}
