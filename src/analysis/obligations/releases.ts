import { isChainLink, isSignal, triggersOf, type Trigger } from "../flow/index.js";
import { isEndingEvent } from "../platform/index.js";
import {
  bodyAround,
  contains,
  explore,
  factsAt,
  factsOf,
  isEquality,
  isFunction,
  isLoop,
  lastName,
  missingIn,
  positionIn,
  receiverOf,
  remembered,
  textOf,
  type Condition,
  type File,
  type Node,
  type Paths,
} from "../syntax/index.js";
import {
  CALL_DEPTH,
  calleeOf,
  constantOf,
  elementSource,
  externalName,
  functionOf,
  hostOf,
  isAtOrBelow,
  isSamePlace,
  originsOf,
  placeOf,
  readsIn,
  regionsRunBy,
  runsInPlace,
  writesOf,
} from "../values/index.js";
import { endsHolder } from "./holders/uses.js";
import type { Acquisition } from "./model.js";

const regionSetOf = remembered((file, region: Node) => new Set(regionsRunBy(file, region)), new Set<Node>());

/** Whether running `region` can reach `node`, itself or through the file's own functions. */
export function isRunBy(file: File, region: Node, node: Node): boolean {
  if (contains(region, node)) return true;
  const regions = regionSetOf(file, region);
  for (let body = bodyAround(node); isFunction(body); body = bodyAround(body)) if (regions.has(body)) return true;
  return false;
}

export function runsAny(file: File, region: Node, nodes: readonly Node[]): boolean {
  return nodes.some((node) => isRunBy(file, region, node));
}

/** Whether `value` is, or holds, a function that reaches one of `nodes`. */
export function leadsTo(file: File, value: Node, nodes: readonly Node[]): boolean {
  return nodes.length > 0 && codeHeldBy(file, value).some((code) => runsAny(file, code, nodes));
}

const codeHeldBy = remembered((file, value: Node): readonly Node[] => {
  const holders = [value, ...readsIn(file, value), ...originsOf(file, elementSource(file, value) ?? value)];
  return [...new Set(holders.map((holder) => functionOf(file, holder) ?? holder))];
}, []);

/** Whether the step at `node` is one of `releases`, or a call or loop that leads to one. */
export function reachesRelease(file: File, node: Node, releases: readonly Node[], acquired: Node): boolean {
  if (releases.includes(node)) return true;
  if (isLoop(node)) return !contains(node, acquired) && runsAny(file, node, releases);
  if (node.type !== "CallExpression" || releases.length === 0 || lastName(node.callee) === "bind") return false;
  if (node.arguments.some((one) => isFunction(one) && runsInPlace(one) && runsAny(file, one, releases))) return true;
  const callee = calleeOf(file, node);
  // Starting over releases only what the new start acquires.
  return callee
    ? !contains(callee, acquired) && runsAny(file, callee, releases)
    : !isChainLink(node) && receiverOf(node)?.type !== "Super" && leadsTo(file, node.callee, releases);
}

/** A test for the steps after which it is no longer this code's to release. */
export function dischargeTest(file: File, acquisition: Acquisition): (node: Node) => boolean {
  const { releases, transfers = [], holder } = acquisition;
  return (node) =>
    transfers.includes(node) ||
    reachesRelease(file, node, releases, acquisition.node) ||
    endsHolder(file, node, holder) ||
    endsProcess(file, node);
}

function endsProcess(file: File, node: Node): boolean {
  return (
    node.type === "CallExpression" &&
    lastName(node.callee) === "exit" &&
    externalName(file, node.callee) === "process.exit"
  );
}

/** The step after which it is live: an awaited acquisition that rejects has acquired nothing. */
export function livePoint(node: Node): Node {
  return node.parent?.type === "AwaitExpression" ? node.parent : node;
}

/** The paths on which it stays live, from where it is acquired or from the start of a callback `body`. */
export function pathsWhileLive(
  file: File,
  acquisition: Acquisition,
  body: Node,
  mayThrow?: (node: Node) => boolean,
): Paths | undefined {
  return explore(file, {
    from: contains(body, acquisition.node) ? positionIn(body, livePoint(acquisition.node)) : { body },
    avoiding: dischargeTest(file, acquisition),
    unless: impossibleBranchTest(file, acquisition),
    mayThrow,
  });
}

/** A test for branches that its own existence rules out, such as the `else` of `if (signal)` or `if (timer)`. */
export function impossibleBranchTest(file: File, acquisition: Acquisition): (condition: Condition) => boolean {
  const { node, holder, callback, handle } = acquisition;
  const present = [handle?.place, holder && placeOf(file, holder), callback && placeOf(file, callback)];
  // What was known of the handle beforehand no longer holds once it is stored.
  const known = factsAt(node).filter(
    ({ test }) => !handle || !readsIn(file, test).some((read) => placeOf(file, read) === handle.place),
  );
  return (condition) =>
    factsOf(condition).some((fact) => {
      if (fact.holds && showsItIsOver(file, acquisition, fact.test)) return true;
      const missing = placeOf(file, missingIn(fact) ?? node);
      if (missing && present.some((place) => isAtOrBelow(place, missing))) return true;
      return known.some((other) => contradict(file, other, fact));
    });
}

/** Its signal has aborted, or a flag is up that only a function which releases it raises. */
function showsItIsOver(file: File, { holder, releases }: Acquisition, test: Node): boolean {
  if (lastName(test) === "aborted" && isSignal(file, holder)) return true;
  const flag = test.type === "Identifier" ? placeOf(file, test) : undefined;
  const raisings = flag ? writesOf(file, flag).filter(({ value }) => value && constantOf(file, value) === true) : [];
  return raisings.length > 0 && raisings.every(({ node }) => runsAny(file, bodyAround(node), releases));
}

/** Whether two facts cannot both hold: one test with two outcomes, or one place equal to two constants. */
function contradict(file: File, first: Condition, second: Condition): boolean {
  if (textOf(file, first.test) === textOf(file, second.test)) return first.holds !== second.holds;
  const [one, other] = [first, second].map(({ test, holds }) => {
    if (!isEquality(test) || test.operator.startsWith("=") !== holds) return undefined;
    const [subject, constant] =
      constantOf(file, test.left) === undefined ? [test.left, test.right] : [test.right, test.left];
    return constantOf(file, constant) === undefined ? undefined : { subject, value: constantOf(file, constant) };
  });
  return !!one && !!other && isSamePlace(file, one.subject, other.subject) && one.value !== other.value;
}

/** What sets off the function that holds `node`, looking through direct calls, but not out of `limit`. */
export function causesOf(file: File, node: Node, limit?: Node): Trigger[] {
  const causes: Trigger[] = [];
  const depths = new Map([[hostOf(node), 0]]);
  for (const [host, depth] of depths) {
    if (!isFunction(host) || host === limit) continue;
    for (const trigger of triggersOf(file, host)) {
      const caller = hostOf(trigger.site);
      if (trigger.kind !== "call" || depth === CALL_DEPTH || !isFunction(caller)) causes.push(trigger);
      else if (!depths.has(caller)) depths.set(caller, depth + 1);
    }
  }
  return causes;
}

/** Whether a trigger leaves its function to an owner: on a list, in a result, or with some object's last event. */
export function isLeftToOwner(trigger: Trigger): boolean {
  return (
    trigger.kind === "kept" || trigger.kind === "teardown" || (trigger.kind === "event" && isEndingEvent(trigger.name))
  );
}

/** What runs a release in ordinary use: not the acquisition's own function, which only clears the way for the next. */
export function ordinaryCausesOf(file: File, { node, releases }: Acquisition): Trigger[] {
  return releases.flatMap((release) => causesOf(file, release, hostOf(node))).filter(({ kind }) => kind !== "teardown");
}
