import { CALL_DEPTH, callSitesOf, functionAt, hostOf, nameOf, returnsOf } from "../../src/analysis/calls.js";
import { remembered, type File } from "../../src/analysis/file.js";
import { isInConstructor, lifetimeOf } from "../../src/analysis/lifetime.js";
import { eventNameOf, firesOnce, type Registration } from "../../src/analysis/listeners.js";
import { within } from "../../src/analysis/nodes.js";
import { occurrencesWithin } from "../../src/analysis/occurrences.js";
import { homeOf, thisOf } from "../../src/analysis/owners.js";
import { childOf, placeOf, type Place } from "../../src/analysis/places.js";
import { ENDING_METHODS } from "../../src/analysis/platform/effects.js";
import {
  FINAL_EVENTS,
  isOneJobName,
  MOUNT_HOOKS,
  MOUNT_METHODS,
  ONE_JOB_TYPES,
  ONE_TIME_EVENTS,
  TEARDOWN_METHODS,
} from "../../src/analysis/platform/events.js";
import {
  accessOn,
  bodyAround,
  closest,
  contains,
  isClass,
  isFunction,
  lastName,
  passedTo,
  type Call,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax.js";
import { isOfType } from "../../src/analysis/types/type-of.js";
import { resolved } from "../../src/analysis/values.js";
import { setOf } from "../../src/analysis/words.js";
import { Ledger } from "./ledger.js";
import { targetPlaceOf } from "./matching.js";
import { findingAt, type ListenerFinding } from "./messages.js";
import { removalIn } from "./suggestions.js";
import { endsTarget, isForeign, isPageObject } from "./targets.js";

/** Methods that start an object, and what ends it apart from `dispose` and `destroy`. */
const ENDS_BY_START = new Map(
  Object.entries({
    init: "teardown cleanup",
    initialize: "teardown cleanup",
    setup: "teardown cleanup",
    start: "stop",
    activate: "deactivate",
    attach: "detach",
    mount: "unmount",
    enable: "disable",
    onModuleInit: "onModuleDestroy",
  }).map(([start, ends]) => [start, setOf(`${ends} dispose destroy`)]),
);

interface Component {
  /** Whether a framework mounts it again and again. */
  readonly isMounted: boolean;
  readonly start: FunctionNode;
  readonly teardown: FunctionNode | undefined;
  /** All of the component's code. */
  readonly scope: Node;
}

/** The component whose start runs `node`, itself or through helpers. */
function componentStarting(file: File, node: Node, depth = 0): Component | undefined {
  const host = hostOf(node);
  if (!isFunction(host)) return undefined;
  const hook = passedTo(host)?.call;
  if (hook && MOUNT_HOOKS.has(lastName(hook.callee)))
    return { isMounted: true, start: host, teardown: undefined, scope: bodyAround(hook) };
  const name = nameOf(file, host);
  const instance = host.type === "ArrowFunctionExpression" ? homeOf(file, host).parent : thisOf(file, host.body);
  const isMounted = MOUNT_METHODS.has(name);
  const ends = isMounted || isInConstructor(file, node) ? TEARDOWN_METHODS : ENDS_BY_START.get(name);
  const teardown = (ends && teardownOf(file, instance, ends, name)) ?? teardownReturnedBy(file, host);
  if (isMounted || teardown)
    return { isMounted, start: host, teardown, scope: closest(host, isClass) ?? file.source.ast };
  const callers = depth < CALL_DEPTH && callSitesOf(file, host).length <= CALL_DEPTH ? callSitesOf(file, host) : [];
  return callers.map((call) => componentStarting(file, call, depth + 1)).find((component) => component);
}

function teardownOf(
  file: File,
  owner: Place | undefined,
  names: Iterable<string>,
  start: string,
): FunctionNode | undefined {
  const method = (name: string): FunctionNode | undefined => owner && functionAt(file, childOf(owner, name));
  // Where there is a `start`, `stop` undoes only that.
  return [...names]
    .filter((name) => name !== "stop" || start === "start" || !method("start"))
    .map(method)
    .find(Boolean);
}

const teardownReturnedBy = remembered((file, factory: FunctionNode): FunctionNode | undefined => {
  const object = returnsOf(file, factory)
    .map((result) => resolved(file, result))
    .find(({ type }) => type === "ObjectExpression");
  return object && contains(factory, object) ? teardownOf(file, homeOf(file, object), TEARDOWN_METHODS, "") : undefined;
}, undefined);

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
  // A helper's parameter may be anything, also something that the component made.
  const isGiven = (taker: FunctionNode): boolean =>
    contains(taker, component?.start ?? addition.call) || isInConstructor(file, taker.body);
  const isShared = addition.method === "addEventListener" && isPageObject(file, addition.target);
  if (!component || !(isShared || isForeign(file, addition.target, isGiven))) return undefined;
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
  const event = eventNameOf(file, addition);
  if (ONE_TIME_EVENTS.has(event) && (firesOnce(file, addition) || FINAL_EVENTS.has(event))) return false;
  if (target && (isOneJobName(lastName(target)) || isOfType(file, target, ONE_JOB_TYPES))) return false;
  const place = listener && placeOf(file, listener);
  // One function for all instances keeps none of them alive.
  if (place && /^(?:module|global)$/.test(lifetimeOf(file, place)) && addition.method === "addEventListener")
    return false;
  return !endingCallsIn(file, scope).some((call) => endsTarget(file, call, addition));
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
  const tellsIt = occurrencesWithin(file, place, teardown).some((use) =>
    /^(?:send|write|post)/.test(lastName(accessOn(use) ?? use)),
  );
  return endsWithIt || (tellsIt && nameOf(file, teardown) === "close");
}
