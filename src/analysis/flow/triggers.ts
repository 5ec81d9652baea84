import {
  DEFERRERS,
  eventHandledBy,
  FUNCTION_WRAPPERS,
  IN_PLACE_RUNNERS,
  isAdoptingName,
  isEndingEvent,
  isEventMethodName,
  isOneJobName,
  OBSERVERS,
  REPEATERS,
  ROUTING_METHODS,
  SERVER_MAKERS,
  SYNCHRONOUS_CALLBACK_TAKERS,
} from "../platform/index.js";
import {
  callOf,
  consumerOf,
  isFunction,
  isTested,
  lastName,
  methodCallOn,
  passedTo,
  remembered,
  unwrap,
  type File,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../syntax/index.js";
import {
  accessesNamed,
  callSitesOf,
  functionReturning,
  homeOf,
  isPublic,
  mentionsOf,
  nameOf,
  occurrencesOf,
  storedHome,
  vueWatcherOwnerOf,
  writeTo,
} from "../values/index.js";
import {
  decoratorsOf,
  hookCalledBy,
  isRendered,
  isTeardownHook,
  lifeCycleOf,
  ownerOf,
  type HookCall,
} from "./life-cycles.js";
import { apparentEventOf, comesAgain, registrationAt } from "./registrations.js";

/** One thing that makes a function run. */
export type Trigger =
  /** Called at `site`, at once or as a continuation such as a `then` callback or a timeout. */
  | { readonly kind: "call" | "continuation"; readonly site: Node }
  /** Given at `site` to something that calls it on an event, a tick or a new value. */
  | { readonly kind: "event"; readonly site: Node; readonly name: string; readonly comesAgain: boolean }
  | { readonly kind: "hook"; readonly site: Node; readonly hook: HookCall }
  /** Run by a framework as the component starts, whenever it changes, or as it ends. */
  | { readonly kind: "start" | "update" | "teardown"; readonly site: Node; readonly name: string }
  /** Returned, listed or stored; given to a function of unknown purpose; or open to callers in other files. */
  | { readonly kind: "kept" | "handed" | "outside"; readonly site: Node; readonly name: string };

/** A function is followed to this many of its uses. */
const MAX_USES = 64;

/** Expressions that pass a function on to somewhere that is not followed, such as markup. */
const PASSES_ON = new Set(["JSXExpressionContainer", "TemplateLiteral", "ConditionalExpression", "LogicalExpression"]);

export const triggersOf = remembered((file, method: FunctionNode): readonly Trigger[] => {
  const name = nameOf(file, method);
  const phase = phaseOf(file, method, name);
  const uses = new Set(mentionsOf(file, method).slice(0, MAX_USES));
  for (const use of uses) for (const standIn of standInsFor(file, use)) if (uses.size < MAX_USES) uses.add(standIn);
  // A framework's method is where the framework looks for it, and is not thereby kept for anyone else.
  if (phase) uses.delete(method);
  const triggers = [...uses].flatMap((use) => triggerAt(file, use, name) ?? []);
  for (const site of callSitesOf(file, method).slice(0, MAX_USES))
    if (!triggers.some((known) => known.site === site)) triggers.push({ kind: "call", site });
  if (phase) triggers.push({ kind: phase, site: method, name });
  else if (
    isPublic(file, method) ||
    decoratorsOf(method.parent).length > 0 ||
    isMemberOfLiteral(file, method) ||
    isUsedByTemplate(file, name)
  )
    triggers.push({ kind: "outside", site: method, name });
  return triggers;
}, []);

function phaseOf(file: File, method: FunctionNode, name: string): "start" | "update" | "teardown" | undefined {
  if (isRendered(file, method) || vueWatcherOwnerOf(file, method)) return "update";
  const owner = ownerOf(file, method);
  const cycle = owner && lifeCycleOf(file, owner);
  if (cycle?.starts.has(name)) return "start";
  if (cycle?.updates.has(name)) return "update";
  return cycle?.ends.has(name) ? "teardown" : undefined;
}

function isMemberOfLiteral(file: File, method: FunctionNode): boolean {
  const home = homeOf(file, method);
  return (
    consumerOf(method).type === "Property" && (!home.key.startsWith("_") || accessesNamed(file, home.key).length === 0)
  );
}

/** Vue's parser keeps the template out of the tree that rules walk. */
function isUsedByTemplate(file: File, name: string): boolean {
  const { templateBody } = file.source.ast as { templateBody?: Node };
  return name !== "" && templateBody !== undefined && file.source.text.slice(...templateBody.range).includes(name);
}

/** The expressions that stand for the function at `use`: a bound or wrapped copy, and the names given to one. */
function standInsFor(file: File, use: Node): readonly Node[] {
  const binding = methodCallOn(use);
  if (binding) return lastName(binding.callee) === "bind" ? [binding] : [];
  const taker = passedTo(use)?.call;
  if (taker) return FUNCTION_WRAPPERS.has(lastName(taker.callee)) ? [taker] : [];
  const home = writeTo(use) ? undefined : storedHome(file, use);
  return home ? occurrencesOf(file, home).slice(0, MAX_USES) : [];
}

function triggerAt(file: File, site: Node, name: string): Trigger | undefined {
  const call = callOf(site);
  if (call) return { kind: "call", site: call };
  const taker = passedTo(site)?.call;
  if (taker) return triggerByTaker(file, site, taker);
  if (writeTo(site) || isTested(site)) return undefined;
  const consumer = consumerOf(site);
  if (isMarkupHandler(consumer)) return { kind: "event", site, name: "", comesAgain: true };
  if (PASSES_ON.has(consumer.type)) return { kind: "handed", site, name };
  const member = consumer.type === "AssignmentExpression" ? lastName(consumer.left) : "";
  const event = eventHandledBy(member);
  if (event) return { kind: "event", site, name: event, comesAgain: comesAgain(file, undefined, event) };
  const isKept =
    functionReturning(site) ??
    (consumer.type === "ArrayExpression" || (consumer.type === "Property" && consumer.value === site));
  return isKept ? { kind: "kept", site, name } : undefined;
}

/** `onClick={…}` in JSX, and `on:click={…}` or `onclick={…}` in Svelte. */
function isMarkupHandler(consumer: Node): boolean {
  const attribute = consumer.type === "JSXExpressionContainer" ? consumer.parent : undefined;
  if (attribute?.type === "JSXAttribute")
    return attribute.name.type === "JSXIdentifier" && attribute.name.name.startsWith("on");
  return ["SvelteDirective", "SvelteMustacheTag"].includes(consumer.type);
}

function triggerByTaker(
  file: File,
  site: Node,
  taker: NodeOf<"CallExpression" | "NewExpression">,
): Trigger | undefined {
  const name = lastName(taker.callee);
  if (FUNCTION_WRAPPERS.has(name)) return undefined;
  if (REPEATERS.has(name) || OBSERVERS.has(name))
    return { kind: "event", site, name, comesAgain: name !== "subscribe" || isOnLastingStream(taker) };
  if (handlesArrivals(site, name)) return { kind: "event", site, name: "connection", comesAgain: true };
  if (DEFERRERS.has(name)) return { kind: "continuation", site };
  if (SYNCHRONOUS_CALLBACK_TAKERS.has(name) || IN_PLACE_RUNNERS.has(name)) return { kind: "call", site: taker };
  if (taker.type === "NewExpression") return { kind: "handed", site, name };
  const hook = hookCalledBy(file, taker);
  if (hook) return { kind: "hook", site, hook };
  if (isTeardownHook(taker)) return { kind: "teardown", site, name };
  const registration = registrationAt(file, taker);
  if (!registration && isEventMethodName(name)) return { kind: "event", site, name, comesAgain: !isEndingEvent(name) };
  if (!registration) return { kind: isAdoptingName(name) ? "kept" : "handed", site, name };
  if (!registration.adds) return undefined;
  const event = apparentEventOf(file, registration);
  return {
    kind: "event",
    site,
    name: event,
    comesAgain: !registration.firesOnce && comesAgain(file, registration.target, event),
  };
}

/** A stream that is kept in a member gives value after value, where one that a call makes may be a single request. */
function isOnLastingStream({ callee }: NodeOf<"CallExpression" | "NewExpression">): boolean {
  const stream = callee.type === "MemberExpression" ? unwrap(callee.object) : callee;
  return stream.type === "MemberExpression";
}

/** The callback of `createServer`, or a route's `(request, response) => …`. */
function handlesArrivals(callback: Node, taker: string): boolean {
  if (SERVER_MAKERS.has(taker)) return true;
  return (
    ROUTING_METHODS.has(taker) &&
    isFunction(callback) &&
    callback.params.slice(0, 2).filter((one) => isOneJobName(lastName(one))).length === 2
  );
}
