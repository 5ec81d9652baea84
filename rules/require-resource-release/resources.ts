import { apparentEventOf, registrationAt } from "../../src/analysis/flow/index.js";
import {
  closingAt,
  componentAround,
  custodyOf,
  livePoint,
  passingTo,
  releasingCallWith,
  runnerOf,
  uncalledCloserAt,
  type Acquisition,
} from "../../src/analysis/obligations/index.js";
import {
  ALSO_CLOSING_METHODS,
  CLOSERS_OF_MAKER,
  CLOSING_FUNCTIONS,
  CLOSING_METHODS,
  isConnectionName,
  isEndingEvent,
  isGlobalClass,
  isMakerName,
  isSelfEndingMakerName,
  isSharedObjectGetter,
  LAUNCHING_METHODS,
  OBLIGING_METHODS,
  OBSERVERS,
  SELF_ENDING_RESOURCES,
} from "../../src/analysis/platform/index.js";
import {
  accessOn,
  callOf,
  callsByName,
  callsNamed,
  consumerOf,
  factsAt,
  groupBy,
  isFunction,
  isModuleLevel,
  lastName,
  nodesOf,
  receiverOf,
  unwrap,
  type Call,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  branchesOf,
  elementSource,
  extendsOneOf,
  externalName,
  functionOf,
  hostOf,
  isAlways,
  isInstance,
  isSamePlace,
  placeOf,
  present,
  storedValues,
  typeOf,
  writeTo,
  type Place,
  type Type,
} from "../../src/analysis/values/index.js";

export interface Resource extends Acquisition {
  /** The method that releases it; absent where a function does. */
  readonly closer: string | undefined;
}

export interface ResourceClass {
  name: string;
  release: string;
}

type Maker = NodeOf<"CallExpression" | "NewExpression">;

/** How a thing is released, and what shows that it must be. */
interface Duty {
  readonly methods: readonly string[];
  readonly functions?: readonly string[];
  readonly source: "platform" | "class" | "file";
}

const PLATFORM_NAMES = new Set(
  [...CLOSERS_OF_MAKER.keys(), ...CLOSING_FUNCTIONS.keys()].map((name) => name.split(".").at(-1)),
);

export function resourcesOf(file: File, classes: readonly ResourceClass[]): Resource[] {
  const closersByMaker = learnedClosers(file);
  const calls = [...callsByName(file)].flatMap(([name, named]) =>
    PLATFORM_NAMES.has(name) || isMakerName(name) ? named : [],
  );
  const children = [...closersByMaker.keys()].filter(
    (maker): maker is Call => "type" in maker && maker.type === "CallExpression",
  );
  return [...new Set([...nodesOf(file, "NewExpression"), ...calls, ...children])].flatMap((maker) => {
    const duty =
      platformDuty(file, maker) ??
      statedDuty(maker, classes) ??
      learnedDuty(file, maker, closersByMaker) ??
      dutyByType(file, maker);
    return (duty && resourceMadeBy(file, maker, duty)) ?? [];
  });
}

function platformDuty(file: File, maker: Maker): Duty | undefined {
  const name = PLATFORM_NAMES.has(lastName(maker.callee)) ? externalName(file, maker.callee) : "";
  const [methods, functions] = [CLOSERS_OF_MAKER.get(name), CLOSING_FUNCTIONS.get(name)];
  // With a callback, `fs.open` gives its descriptor to that.
  if (name === "fs.open" && maker.parent.type !== "AwaitExpression")
    return resultParameterOf(maker) && { methods: [], functions: ["close", "closeSync"], source: "platform" };
  return (methods ?? functions) && { methods: methods ?? [], functions, source: "platform" };
}

/** The `fd` of `open(path, (error, fd) => …)`. */
function resultParameterOf(maker: Maker): Node | undefined {
  const callback = maker.arguments.at(-1);
  return maker.type === "CallExpression" && callback && isFunction(callback) ? callback.params[1] : undefined;
}

/** Whether `site` runs only if the callback that was to be given the resource got an error instead. */
function isOnFailureToAcquire(file: File, site: Node, result: Node | undefined): boolean {
  const error = result?.parent && isFunction(result.parent) ? result.parent.params[0] : undefined;
  return error !== undefined && factsAt(site).some(({ test, holds }) => holds && isSamePlace(file, test, error));
}

function statedDuty({ callee }: Maker, classes: readonly ResourceClass[]): Duty | undefined {
  const methods = classes.filter(({ name }) => name === lastName(callee)).map(({ release }) => release);
  return methods.length > 0 ? { methods, source: "class" } : undefined;
}

/** The methods with which the file closes what each class or factory makes. */
function learnedClosers(file: File): Map<Place | Node, string[]> {
  const closers = new Map<Place | Node, string[]>();
  const byHandle = groupBy(callsNamed(file, CLOSING_METHODS), (call) => placeOf(file, receiverOf(call) ?? call));
  for (const [handle, calls] of byHandle) {
    const methods = [...new Set(calls.map(({ callee }) => lastName(callee)))];
    for (const made of storedValues(file, handle).flatMap(branchesOf)) {
      if (made.type !== "CallExpression" && made.type !== "NewExpression") continue;
      // Much has a `close` that ends by itself, as a dialog does.
      const isConnection = isConnectionName(handle.key) || isConnectionName(lastName(made.callee));
      if (!isConnection && !methods.some((method) => OBLIGING_METHODS.has(method))) continue;
      const isMade = made.type === "NewExpression" || isMakerName(lastName(made.callee));
      // An object that destroys what one of its fields holds owns it, wherever it came from.
      if (isMade) closers.set(placeOf(file, made.callee) ?? made, methods);
      else if (
        isInstance(handle.parent) &&
        !isConnection &&
        !elementSource(file, made) &&
        !isSharedObjectGetter(lastName(made.callee))
      )
        closers.set(made, methods);
    }
  }
  return closers;
}

function learnedDuty(file: File, maker: Maker, closers: ReadonlyMap<Place | Node, string[]>): Duty | undefined {
  const methods =
    closers.size > 0 ? (closers.get(maker) ?? closers.get(placeOf(file, maker.callee) ?? maker)) : undefined;
  // What a call that takes a callback gives is a subscription.
  const isSubscription = maker.type === "CallExpression" && maker.arguments.some((one) => functionOf(file, one));
  return methods && !isSubscription && !endsByItself(file, maker) ? { methods, source: "file" } : undefined;
}

function dutyByType(file: File, maker: Maker): Duty | undefined {
  const made = livePoint(maker);
  const consumer = consumerOf(made);
  // The type checker is asked only about what is kept or used here.
  const isKeptHere = ["VariableDeclarator", "AssignmentExpression", "PropertyDefinition", "MemberExpression"].includes(
    consumer.type,
  );
  if (
    !isKeptHere ||
    isGlobalClass(lastName(maker.callee)) ||
    (isModuleLevel(runnerOf(maker)) && !componentAround(file, maker) && !isFunction(runnerOf(maker)))
  )
    return undefined;
  if (maker.type === "CallExpression" && maker.arguments.some(isFunction)) return undefined;
  if (custodyOf(file, maker, () => undefined).transfers.length > 0) return undefined;
  const types = typeOf(file, made);
  const methods = [...OBLIGING_METHODS].filter((method) => isAlways(types, (type) => hasMethod(type, method)));
  return methods.length > 0 && !endsByItself(file, maker) ? { methods, source: "class" } : undefined;
}

function hasMethod(type: Type, method: string): boolean {
  // The type checker names a symbol's member `__@dispose@` and a number.
  const symbol = method.startsWith("[Symbol.") && `__@${method.slice("[Symbol.".length, -1)}@`;
  const member = type.member?.(method);
  if (member) return !member.optional && isAlways(member.type(), ({ category }) => category === "function");
  return !!symbol && !!type.memberNames?.()?.some((name) => name.startsWith(symbol));
}

function endsByItself(file: File, maker: Maker): boolean {
  const name = lastName(maker.callee);
  if (OBSERVERS.has(name) || isSelfEndingMakerName(name)) return true;
  return present(typeOf(file, livePoint(maker))).some((type) => extendsOneOf(type, SELF_ENDING_RESOURCES));
}

function resourceMadeBy(file: File, maker: Maker, duty: Duty): Resource | undefined {
  const result = duty.functions && resultParameterOf(maker);
  const closers = new Set([...duty.methods, ...CLOSING_METHODS, ...(duty.functions ? [] : ALSO_CLOSING_METHODS)]);
  const { uses, handle, releases, transfers } = custodyOf(
    file,
    result ?? maker,
    (use) => closingAt(use, closers) ?? passingTo(use, duty.functions ?? []) ?? releasingCallWith(use),
  );
  const host = hostOf(maker);
  const isAddress = duty.functions?.includes("revokeObjectURL") ?? false;
  const isListenedTo =
    maker.arguments.some(isFunction) || uses.some((use) => hostOf(use) !== host || setsItGoing(file, use));
  const isUsedHere = duty.functions !== undefined || uses.some((use) => accessOn(use));
  // A widget with only a `destroy` lives on in its page, and what is listened to lives on in its events.
  const isForWork =
    isUsedHere && !isListenedTo && (duty.source === "platform" || duty.methods.some((method) => method !== "destroy"));
  const receiver = maker.type === "CallExpression" ? receiverOf(maker) : undefined;
  return {
    node: maker,
    closer: duty.methods[0],
    holder:
      receiver &&
      !externalName(file, receiver) &&
      !isInstance(placeOf(file, receiver)) &&
      !duty.methods.includes("release") &&
      !handle?.place.parent
        ? receiver
        : undefined,
    handle,
    releases,
    transfers: isAddress ? transfers.filter((use) => !isShown(use)) : transfers,
    attempt: uses.map((use) => uncalledCloserAt(use, closers)).find(Boolean),
    lasts: "for good",
    // A link that is made for one download holds one file's worth, for as long as the page lives.
    isMinor: ({ span }) => isAddress && releases.length === 0 && (span.kind === "call" || span.kind === "promise"),
    purpose: isForWork ? "work" : "set-up",
    isSpentBy: (site) => isCalledAtItsEnd(file, site, uses) || isOnFailureToAcquire(file, site, result),
  };
}

/** Whether a use gives the resource a callback, or starts it on a life of its own. */
function setsItGoing(file: File, use: Node): boolean {
  const access = accessOn(use);
  if (access && LAUNCHING_METHODS.has(lastName(access))) return true;
  const values = access && (callOf(access)?.arguments ?? [writeTo(access)?.value]);
  return values?.some((value) => value && functionOf(file, value)) ?? false;
}

/** An element that shows an object URL does not revoke it. */
function isShown(use: Node): boolean {
  const consumer = consumerOf(use);
  return consumer.type === "AssignmentExpression" && ["src", "href"].includes(lastName(consumer.left));
}

/** Whether the function at `site` handles the resource's own closing or failure. */
function isCalledAtItsEnd(file: File, site: Node, uses: readonly Node[]): boolean {
  const consumer = consumerOf(site);
  const registration = consumer.type === "CallExpression" ? registrationAt(file, consumer) : undefined;
  const member =
    consumer.type === "AssignmentExpression" && consumer.left.type === "MemberExpression" ? consumer.left : undefined;
  const target = registration?.target ?? member?.object;
  const event = registration ? apparentEventOf(file, registration) : lastName(member ?? site).replace(/^on/, "");
  return target !== undefined && uses.includes(unwrap(target)) && (isEndingEvent(event) || event === "error");
}
