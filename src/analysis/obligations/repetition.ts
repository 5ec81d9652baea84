import { isInsertion, operationsRunBy, type Operation } from "../collections/index.js";
import { triggersOf, type Trigger } from "../flow/index.js";
import { isSetUpName, isTeardownName } from "../platform/index.js";
import {
  closest,
  contains,
  enclosingFunction,
  guardsOf,
  isFunction,
  isLoop,
  isModuleLevel,
  lastName,
  passedTo,
  receiverOf,
  variableOf,
  within,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  functionOf,
  hostOf,
  isInConstructor,
  isInstance,
  nameOf,
  placeOf,
  readsIn,
  runsInPlace,
  type Place,
} from "../values/index.js";
import { cleanUpsOfRun } from "./components/hooks.js";
import { isLocalTo } from "./handles.js";
import type { Acquisition, Repetition } from "./model.js";
import { runsAny } from "./releases.js";

/** Callers are followed through this many places. */
const MAX_SITES = 32;

/** The loop, or the callback of a list's method, that runs `node` again within one call of its function. */
export function loopAround(node: Node): Node | undefined {
  const host = hostOf(node);
  const loop = closest(node, (ancestor): ancestor is Node => isLoop(ancestor) || isVisitor(ancestor));
  return loop && loop !== host && contains(host, loop) ? loop : undefined;
}

function isVisitor(node: Node): boolean {
  return isFunction(node) && runsInPlace(node) && passedTo(node)?.call.type === "CallExpression";
}

/** Svelte's `$: statement`, which runs again whenever what it reads changes. */
function reactiveStatementAround(node: Node): Node | undefined {
  const statement = closest(node, (ancestor): ancestor is Node => ["SvelteReactiveStatement"].includes(ancestor.type));
  return statement && hostOf(node) === hostOf(statement) ? statement : undefined;
}

/** The places that a test depends on, also through getters and helpers. */
export function placesTestedBy(file: File, test: Node): Place[] {
  const reads = readsIn(file, test);
  const helpers = reads.flatMap((read) => functionOf(file, read) ?? []);
  const values = reads.flatMap((read) => {
    const declarator = variableOf(file, read)?.defs[0]?.node;
    return (declarator?.type === "VariableDeclarator" && declarator.init) || [];
  });
  const parts = [...helpers, ...values.filter((value) => !isFunction(value))];
  return [...reads, ...parts.flatMap((part) => readsIn(file, part))].flatMap((read) => placeOf(file, read) ?? []);
}

/** `if (!this.ready) { this.ready = true; … }` and its other forms: a test of lasting state that the same code sets. */
export function isGuarded(file: File, node: Node): boolean {
  return guardingPlacesOf(file, node).length > 0;
}

export function guardingPlacesOf(file: File, node: Node): Place[] {
  const host = hostOf(node);
  const sets = (one: Operation): boolean =>
    one.site !== node && one.value !== undefined && (one.effect === "replace" || isInsertion(one));
  return guardsAround(node)
    .flatMap((test) => placesTestedBy(file, test))
    .filter((place) => !isLocalTo(place, host) && operationsRunBy(file, place, host).some(sets));
}

/** The tests that decide whether `node` runs, also from outside an executor or a `forEach`. */
export function guardsAround(node: Node): Node[] {
  const tests: Node[] = [];
  for (let at: Node | undefined = node; at;) {
    tests.push(...guardsOf(at).map(({ test }) => test));
    const inner: Node | undefined = enclosingFunction(at);
    at = inner && isFunction(inner) && runsInPlace(inner) ? inner : undefined;
  }
  return tests;
}

/** Whether a function runs once for its object or program, going by its name or by what calls it. */
export function isSetUp(file: File, host: Node): boolean {
  if (!isFunction(host) || isSetUpName(nameOf(file, host)) || isTeardownName(nameOf(file, host))) return true;
  if (isInConstructor(file, host.body) && within(file, host, "ThisExpression").length > 0) return true;
  const runsOnce = (trigger: Trigger): boolean => {
    if (trigger.kind === "event") return !trigger.comesAgain;
    if (trigger.kind === "hook") return !trigger.hook.runsAgain;
    const isDirect = trigger.kind === "call" || trigger.kind === "continuation";
    return trigger.kind === "start" || (isDirect && isModuleLevel(trigger.site) && !loopAround(trigger.site));
  };
  const triggers = triggersOf(file, host);
  return triggers.length > 0 && triggers.every(runsOnce);
}

/**
 * Each reason why the acquisition can run again, nearest first. The way up through its callers stops at a site that
 * is not `isOpen`, and a loop counts only if it `goesRound`.
 */
export function* repetitionsOf(
  file: File,
  acquisition: Acquisition,
  isOpen: (site: Node) => boolean,
  goesRound: (site: Node, loop: Node) => boolean = () => false,
): Iterable<Repetition> {
  const sites = new Set([acquisition.node]);
  for (const site of sites) {
    const loop = loopAround(site);
    if (loop && goesRound(site, loop)) yield { kind: "loop", node: loop, name: "" };
    const reaction = reactiveStatementAround(site);
    if (reaction && !runsAny(file, reaction, acquisition.releases) && guardsAround(site).length === 0)
      yield { kind: "update", node: reaction, name: "$:" };
    const host = hostOf(site);
    if (!isFunction(host) || !isOpen(site)) continue;
    for (const trigger of triggersOf(file, host)) {
      if (acquisition.isSpentBy?.(trigger.site) || isOnAnotherInstance(file, trigger, host)) continue;
      const repetition = repetitionBy(file, acquisition, trigger, host);
      if (repetition) yield repetition;
      else if (runsFromItsSite(trigger, host) && sites.size < MAX_SITES) sites.add(trigger.site);
    }
  }
}

/** A callback that is written into a call runs, as far as anyone can tell, for each such call. */
function runsFromItsSite({ kind, site }: Trigger, host: Node): boolean {
  return kind === "call" || kind === "continuation" || (kind === "handed" && site === host);
}

/** `item.open()` in a loop runs the method once for each item. */
function isOnAnotherInstance(file: File, { site }: Trigger, method: Node): boolean {
  const receiver =
    site.type === "CallExpression" && method.parent?.type === "MethodDefinition" ? receiverOf(site) : undefined;
  return receiver !== undefined && !isInstance(placeOf(file, receiver));
}

function repetitionBy(file: File, { releases }: Acquisition, trigger: Trigger, node: Node): Repetition | undefined {
  switch (trigger.kind) {
    case "event":
      return trigger.comesAgain ? { kind: "event", node, name: trigger.name } : undefined;
    case "hook": {
      const isUndone = cleanUpsOfRun(file, trigger.hook).some((cleanUp) => runsAny(file, cleanUp, releases));
      return trigger.hook.runsAgain && !isUndone
        ? { kind: "update", node, name: lastName(trigger.hook.call.callee) }
        : undefined;
    }
    case "update":
      return { kind: "update", node, name: trigger.name };
    case "outside":
      return isSetUp(file, node) ? undefined : { kind: "call", node, name: trigger.name };
    default:
      return undefined;
  }
}
