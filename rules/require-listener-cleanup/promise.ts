import { chainOf, isChainLink, mayThrow, type PromiseScope } from "../../src/analysis/flow/index.js";
import { eventNameOf, firesOnce, type Registration } from "../../src/analysis/obligations/index.js";
import { ADDERS, ONE_TIME_EVENTS, REMOVERS } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  callOf,
  callsNamed,
  canReach,
  consumerOf,
  contains,
  explore,
  factsAt,
  guardsOf,
  isFunction,
  isTested,
  labelOf,
  lastName,
  lineOf,
  passedTo,
  positionIn,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  constantOf,
  functionOf,
  homeOf,
  hostOf,
  isInstance,
  isSamePlace,
  mentionsOf,
  occurrencesOf,
  placeOf,
  regionsRunBy,
  storedHome,
  writesOf,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";
import { endsWithPromise, isLasting } from "./lasting.js";
import { impossibleBranchTest, leadsToRemoval, Ledger, removalTest, removesIn, type Subscription } from "./ledger.js";
import { compareTargets } from "./matching.js";
import { findingAt, type ListenerFinding } from "./messages.js";
import { isSignal } from "./targets.js";

/** Beyond this many listeners or ways to settle, one promise is left alone: each is checked against each. */
const MAX_PER_PROMISE = 50;

/** A listener that a promise's executor adds, and that some way of settling the promise leaves behind. */
export function leftByPromise(
  file: File,
  subscription: Subscription,
  { body: executor, resolutions, rejections }: PromiseScope,
  ledger: Ledger,
): ListenerFinding | undefined {
  const { addition, removals } = subscription;
  const siblings = ledger.additionsWithin(executor);
  const settlers = [...resolutions, ...rejections];
  if (siblings.length > MAX_PER_PROMISE || settlers.length > MAX_PER_PROMISE) return undefined;
  const isRemovedOutside = removals.some((removal) => !removesIn(file, executor, [removal]));
  if (isRemovedOutside || isCleanedUpByChain(file, subscription, executor)) return undefined;
  if (
    removals.length === 0 &&
    (endsWithPromise(file, addition, siblings, resolutions) || isLasting(file, addition, settlers, executor))
  )
    return undefined;

  const removes = removalTest(file, subscription);
  const unless = impossibleBranchTest(file, subscription);
  const seen = new Set<Node>();
  const leakThrough = (use: Node): Node | undefined => {
    if (seen.has(use)) return undefined;
    seen.add(use);
    const wrapper = wrapperOf(file, use);
    if (wrapper) return occurrencesOf(file, wrapper).some((one) => !writeTo(one) && leakThrough(one)) ? use : undefined;
    const call = callOf(use);
    const body = bodyAround(use);
    const site = call ?? use;
    const added = contains(body, addition.call) ? positionIn(body, addition.call) : undefined;
    // A callback may be set up before the listener is added, but not on another branch.
    const isSetUpFirst = added !== undefined && !call && canReach(file, use, added);
    const from = added && !isSetUpFirst ? added : { body };
    if (!explore(file, { from, avoiding: removes, unless, mayThrow: (node) => mayThrow(file, node) })?.nodes.has(site))
      return undefined;
    if (waitsForCleanUp(file, site, removals)) return undefined;
    if (
      call
        ? !explore(file, { from: call, avoiding: removes, unless })?.exits.length
        : isHarmlessHandOver(file, use, subscription, siblings, executor, ledger)
    )
      return undefined;
    if (body === executor || !isFunction(body))
      return guardsOf(site).some(({ test, holds }) => holds && lastName(test) === "aborted") ? undefined : use;
    const callers = mentionsOf(file, body).filter(
      (mention) => callOf(mention) ?? (mention === body ? !isNamed(file, body) : !writeTo(mention)),
    );
    return callers.some((caller) => leakThrough(caller)) ? use : undefined;
  };
  const leak = settlers.find((use) => leakThrough(use));
  if (leak) return findingAt(file, addition, "leftAfterSettling", { cause: labelOf(file, leak), line: lineOf(leak) });
  return removals.length === 0 && isAbortRacer(file, addition, resolutions)
    ? findingAt(file, addition, "neverRemoved")
    : undefined;
}

/** Whether `site` runs only once a flag is up, which a function that removes the listener raises. */
function waitsForCleanUp(file: File, site: Node, removals: readonly Registration[]): boolean {
  return factsAt(site).some(({ test, holds }) => {
    const flag = holds && test.type === "Identifier" && placeOf(file, test);
    const raisings = flag ? writesOf(file, flag).filter(({ value }) => value && constantOf(file, value) === true) : [];
    return raisings.length > 0 && raisings.every(({ node }) => removesIn(file, bodyAround(node), removals));
  });
}

/** The `done` of `const done = once(resolve)`, which settles the promise in its place. */
function wrapperOf(file: File, settler: Node): Place | undefined {
  const call = passedTo(settler)?.call;
  const home = call && consumerOf(call).type === "VariableDeclarator" ? storedHome(file, call) : undefined;
  return home && occurrencesOf(file, home).some((use) => callOf(use)) ? home : undefined;
}

/** A promise that only an abort settles is made to lose a race, and then its listener stays. */
function isAbortRacer(file: File, addition: Registration, resolutions: readonly Node[]): boolean {
  if (eventNameOf(file, addition) !== "abort" || !isSignal(file, addition.target)) return false;
  return (
    resolutions.length === 0 ||
    callsNamed(file, ["race", "any"]).some((race) =>
      regionsRunBy(file, hostOf(race)).some((region) => contains(region, addition.call)),
    )
  );
}

function isNamed(file: File, method: FunctionNode): boolean {
  return (
    method.type === "FunctionDeclaration" ||
    (!homeOf(file, method).parent && /^(?:VariableDeclarator|AssignmentExpression)$/.test(consumerOf(method).type))
  );
}

/** Whether a settling function is passed to something that removes the listener before, or as, it calls it. */
function isHarmlessHandOver(
  file: File,
  callback: Node,
  { addition, removals }: Subscription,
  siblings: readonly Registration[],
  executor: Node,
  ledger: Ledger,
): boolean {
  const call = passedTo(callback)?.call;
  if (call?.type !== "CallExpression") {
    // What is kept in a field is called from code that cannot be followed.
    const isKept =
      removals.length === 0 && !isSignal(file, addition.target) && isInstance(storedHome(file, callback)?.parent);
    const value = consumerOf(callback).type === "LogicalExpression" ? consumerOf(callback) : callback;
    return isKept || consumerOf(value).type === "VariableDeclarator" || isTested(callback);
  }
  const registration = siblings.find((one) => one.call === call);
  if (!registration) {
    if (ledger.calls.get(call)?.adds === false) return true;
    if (isChainLink(call)) return chainRemoves(file, call, removals);
    const wrapper = calleeOf(file, call);
    return wrapper !== undefined && removesIn(file, wrapper, removals);
  }
  // One handler for the same event of two objects treats them as one.
  const isOnTarget = (one: Registration): boolean => compareTargets(file, addition, one) === "same";
  const isShared = (one: Registration): boolean =>
    eventNameOf(file, one) === eventNameOf(file, registration) && isSamePlace(file, one.listener as Node, callback);
  if (!isOnTarget(registration) && !siblings.some((one) => isShared(one) && isOnTarget(one))) return false;
  const event = eventNameOf(file, registration);
  if (registration === addition)
    return firesOnce(file, addition) || ONE_TIME_EVENTS.has(event) || event === "abort" || event === "error";
  // A target that has closed takes its listeners with it; so, in code that removes none, does one that has failed.
  if (event !== "error") return event === "close" || event === "exit";
  const handler = functionOf(file, callback) ?? callback;
  return (
    ledger.removalsWithin(executor).length === 0 ||
    within(file, handler, "CallExpression").some(({ callee }) => lastName(callee) === "destroy")
  );
}

function chainRemoves(file: File, link: Call, removals: readonly Registration[]): boolean {
  return chainOf(link).some(
    (one) => one !== link && one.arguments.some((handler) => leadsToRemoval(file, handler, removals)),
  );
}

/** `new Promise(…).finally(cleanUp)`, where the executor sets `cleanUp`; or a disposer that the executor hands out. */
function isCleanedUpByChain(file: File, { removals }: Subscription, executor: FunctionNode): boolean {
  return removals.some(({ call }) => {
    const remover = hostOf(call);
    if (!isFunction(remover) || !contains(executor, remover)) return false;
    return mentionsOf(file, remover).some((mention) => {
      const taker = passedTo(mention)?.call;
      const isStored = taker
        ? runsItAtTheEnd(file, taker)
        : homeOf(file, remover).parent !== undefined && isInstance(homeOf(file, remover).parent);
      return isStored || consumerOf(mention).type === "ArrayExpression" || !contains(executor, mention);
    });
  });
}

/** Whether `call` puts a clean-up on a list, also inside a wrapper, or leaves it to some object's last event. */
function runsItAtTheEnd(file: File, call: NodeOf<"CallExpression" | "NewExpression">): boolean {
  const [first] = call.arguments;
  const name = lastName(call.callee);
  if (ADDERS.has(name))
    return first !== undefined && constantOf(file, first) === "close" && isOnlyRemoval(file, call.arguments[1]);
  return [call, passedTo(call)?.call].some((one) => one && /^(?:push|add|defer|finally)$/.test(lastName(one.callee)));
}

function isOnlyRemoval(file: File, handler: Node | undefined): boolean {
  const calls = handler && isFunction(handler) ? within(file, handler, "CallExpression") : [];
  return calls.length > 0 && calls.every((call) => REMOVERS.has(lastName(call.callee)));
}
