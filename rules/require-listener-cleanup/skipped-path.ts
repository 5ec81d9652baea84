import { chainLinksWithin, chainOf, handlersOf, isChainLink, mayThrow } from "../../src/analysis/flow/index.js";
import type { Registration } from "../../src/analysis/obligations/index.js";
import { ADDERS, TEARDOWN_METHODS } from "../../src/analysis/platform/index.js";
import {
  branchesAround,
  closest,
  consumerOf,
  contains,
  explore,
  isFunction,
  labelOf,
  lastName,
  lineOf,
  passedTo,
  positionIn,
  precedes,
  within,
  type Exit,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  callSitesOf,
  functionOf,
  hostOf,
  instanceAbove,
  isHandedOut,
  isSamePlace,
  mentionsOf,
  nameOf,
  placeOf,
  regionsRunBy,
} from "../../src/analysis/values/index.js";
import { impossibleBranchTest, leadsToRemoval, removalTest, type Subscription } from "./ledger.js";
import { compare } from "./matching.js";
import { findingAt, type ListenerFinding } from "./messages.js";
import { neverRemoved } from "./never-removed.js";
import { tryFinally } from "./suggestions.js";
import { endsTarget } from "./targets.js";

/** A listener that its own function removes, but not on every path. */
export function skippedRemoval(file: File, subscription: Subscription): ListenerFinding | undefined {
  const { addition, removals } = subscription;
  const host = hostOf(addition.call);
  if (!isFunction(host)) return undefined;
  const own = evident(file, subscription);
  if (own.removals.length === 0) return undefined;
  const cause = causeInFlow(file, subscription, own, host) ?? causeInChain(file, subscription, host);
  if (!cause || removals.some((removal) => isRemovedLater(file, addition, removal, host))) return undefined;
  return { ...findingAt(file, addition, "skippedRemoval", { cause }), suggest: tryFinally(file, subscription) };
}

/** Leaves out removals that may as well be for another target, as when a method moves its listeners to a new one. */
function evident(file: File, { addition, removals }: Subscription): Subscription {
  const isReused = instanceAbove(placeOf(file, addition.listener as Node)) !== undefined;
  return {
    addition,
    removals: removals.filter((removal) => {
      const { listener, target, event } = compare(file, addition, removal);
      return target === "same"
        ? listener === "same" || event === "same" || !removal.event
        : listener === "same" && !isReused;
    }),
  };
}

/** Whether a removal is left to a callback that this function sets up, such as a timer or a disposable stack. */
function isRemovedLater(file: File, addition: Registration, { call }: Registration, host: Node): boolean {
  const remover = hostOf(call);
  if (remover === host || !isFunction(remover) || !contains(host, remover)) return false;
  return mentionsOf(file, remover).some((mention) => {
    const taker = passedTo(mention)?.call;
    if (taker) return taker !== addition.call && taker !== call && !isChainLink(taker);
    return consumerOf(mention).type === "Property" && !isHandedOut(file, mention);
  });
}

function causeInFlow(
  file: File,
  subscription: Subscription,
  own: Subscription,
  host: FunctionNode,
): string | undefined {
  const { addition, removals } = subscription;
  const from = positionIn(host, addition.call);
  const removes = removalTest(file, subscription);
  const unless = impossibleBranchTest(file, subscription);
  const returnsDisposer = (node: Node): boolean =>
    node.type === "ReturnStatement" && node.argument !== null && leadsToRemoval(file, node.argument, removals);
  const returnsListener = (node: Node): boolean =>
    node.type === "ReturnStatement" &&
    node.argument?.type === "NewExpression" &&
    node.argument.arguments.some((argument) => isSamePlace(file, argument, addition.listener as Node));
  const ahead = [
    ...(explore(file, { from, unless, mayThrow: () => true, avoiding: (node) => node === from })?.nodes ?? []),
  ];
  const removesEvidently = removalTest(file, own);
  const removesItself = ahead.some((node) => removesEvidently(node) && showsCleanUp(file, node, own, host));
  const handsOutDisposer = ahead.some(returnsDisposer);
  if (!removesItself && !handsOutDisposer) return undefined;
  const paths = explore(file, {
    from,
    unless,
    avoiding: (node) => removes(node) || returnsDisposer(node) || returnsListener(node),
    // A function that hands out a disposer is not expected to undo a half-finished start.
    mayThrow: (node) => removesItself && mayThrow(file, node) && !(handsOutDisposer && node.type === "CallExpression"),
  });
  const isLeftToListeners = removals.some(({ call }) => runsOnEvent(file, hostOf(call), addition, host));
  const exits = (paths?.exits ?? []).filter(({ failed, cause }) =>
    failed ? removesItself : !isLeftToListeners || cause?.type === "AwaitExpression",
  );
  // Where only the failures remove it, the listener may be meant to stay after a success.
  const isKeptOnSuccess = removesItself && !ahead.some((node) => removesEvidently(node) && isOnSuccessPath(node, host));
  const exit =
    isKeptOnSuccess && (removals.some(({ call }) => !contains(host, call)) || !neverRemoved(file, addition))
      ? undefined
      : (exits.find(({ cause }) => cause?.type === "AwaitExpression") ?? exits[0]);
  return exit && describe(file, exit);
}

/** Whether `remover` is called by an inner function of `host` that listens for some other event. */
function runsOnEvent(file: File, remover: Node, addition: Registration, host: Node): boolean {
  if (remover === host || !isFunction(remover) || !contains(host, remover)) return false;
  return callSitesOf(file, remover)
    .map(hostOf)
    .filter((caller) => caller !== host)
    .some(
      (caller) =>
        isFunction(caller) &&
        mentionsOf(file, caller).some((mention) => {
          const taker = passedTo(mention)?.call;
          return taker !== undefined && taker !== addition.call && ADDERS.has(lastName(taker.callee));
        }),
    );
}

/** Whether a removing step shows that this function means to clean up: not so a teardown, or a helper that only may. */
function showsCleanUp(file: File, node: Node, subscription: Subscription, host: Node): boolean {
  const { addition, removals } = subscription;
  // `if (signal.aborted) onAbort()` only makes up for an event that came too early.
  if (
    node.type === "CallExpression" &&
    isSamePlace(file, node.callee, addition.listener as Node) &&
    branchesAround(node).length > 0
  )
    return false;
  const isBeforehand = (call: Node): boolean => hostOf(call) === host && precedes(call, addition.call);
  if (removals.some(({ call }) => contains(host, call) && !isBeforehand(call)))
    return node.type !== "CallExpression" || !endsTarget(file, node, addition);
  const callee = node.type === "CallExpression" && calleeOf(file, node);
  if (!callee || TEARDOWN_METHODS.has(nameOf(file, callee)) || regionsRunBy(file, callee).includes(host)) return false;
  const avoiding = (step: Node): boolean => removals.some(({ call }) => call === step);
  return (
    explore(file, { from: { body: callee }, avoiding, unless: impossibleBranchTest(file, subscription) })?.exits
      .length === 0
  );
}

function isOnSuccessPath(node: Node, host: Node): boolean {
  const handler = closest(node, (ancestor) => ancestor.type === "CatchClause");
  if (handler && contains(host, handler)) return false;
  const block = closest(node, (ancestor) => ancestor.type === "BlockStatement");
  return block?.body.at(-1)?.type !== "ThrowStatement";
}

function describe(file: File, { failed, cause }: Exit): string {
  if (!cause) return "the function ends on a path that skips the removal";
  const line = `line ${lineOf(cause)}`;
  if (cause.type === "ReturnStatement") return `${line} returns`;
  if (cause.type === "ThrowStatement") return `${line} throws`;
  if (cause.type === "YieldExpression") return `the caller stops at the \`yield\` on ${line}`;
  const outcome =
    cause.type === "CallExpression" || (failed && cause.type !== "AwaitExpression") ? "throws" : "rejects";
  return `\`${labelOf(file, cause)}\` on ${line} ${outcome}`;
}

/** A removal in a `then` callback, with none for a rejection. */
function causeInChain(file: File, { addition, removals }: Subscription, host: Node): string | undefined {
  const removes = (handler: Node | undefined): boolean =>
    handler !== undefined && leadsToRemoval(file, handler, removals);
  const links = chainLinksWithin(file, host).filter((call) => precedes(addition.call, call.arguments[0] ?? call));
  // A method that is called there and may remove it, among other things, shows no intent to.
  const isOwnCleanUp = (handler: Node | undefined): boolean =>
    removes(handler) &&
    removals.some(({ call }) => contains(host, call) || contains(functionOf(file, handler as Node) ?? host, call));
  const link = links.find((one) => isOwnCleanUp(handlersOf(one).fulfilled));
  if (!link || links.some((one) => removes(handlersOf(one).rejected))) return undefined;
  const chain = chainOf(link);
  const before = chain[chain.indexOf(link) - 1];
  const isCaught =
    before &&
    handlersOf(before).rejected &&
    within(file, before.arguments.at(-1) as Node, "ThrowStatement").length === 0;
  return isCaught ? undefined : `the promise before \`then\` on line ${lineOf(link.arguments[0] as Node)} rejects`;
}
