import { componentAround, custodyOf, isLocalTo, livePoint } from "../../src/analysis/obligations/index.js";
import {
  CLOSERS_OF_MAKER,
  CLOSING_FUNCTIONS,
  CLOSING_METHODS,
  isConnectionName,
  isGlobalClass,
  isMakerName,
  isSelfEndingMakerName,
  isSharedObjectGetter,
  OBLIGING_METHODS,
  OBSERVERS,
  SELF_ENDING_RESOURCES,
} from "../../src/analysis/platform/index.js";
import {
  callsByName,
  callsNamed,
  consumerOf,
  groupBy,
  isFunction,
  isInvocation,
  lastName,
  nodesOf,
  receiverOf,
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
  placeOf,
  present,
  storedValues,
  typeOf,
  type Place,
  type Type,
} from "../../src/analysis/values/index.js";

export interface ResourceClass {
  name: string;
  release: string;
}

export type Maker = NodeOf<"CallExpression" | "NewExpression">;

/** How a thing is released, and what shows that it must be. */
export interface Duty {
  readonly methods: readonly string[];
  readonly functions?: readonly string[];
  readonly source: "platform" | "class" | "file";
}

const PLATFORM_NAMES = new Set(
  [...CLOSERS_OF_MAKER.keys(), ...CLOSING_FUNCTIONS.keys()].map((name) => name.split(".").at(-1)),
);

/** Each expression that makes something which must be released. */
export function* dutiesOf(file: File, classes: readonly ResourceClass[]): Iterable<[Maker, Duty]> {
  const closers = learnedClosers(file);
  const calls = [...callsByName(file)].flatMap(([name, named]) =>
    PLATFORM_NAMES.has(name) || isMakerName(name) ? named : [],
  );
  const children = [...closers.keys()].filter((maker): maker is Maker => "callee" in maker);
  for (const maker of new Set([...nodesOf(file, "NewExpression"), ...calls, ...children])) {
    const duty =
      platformDuty(file, maker) ??
      statedDuty(maker, classes) ??
      learnedDuty(file, maker, closers) ??
      dutyByType(file, maker);
    if (duty) yield [maker, duty];
  }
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
export function resultParameterOf(maker: Maker): Node | undefined {
  const callback = maker.arguments.at(-1);
  return maker.type === "CallExpression" && callback && isFunction(callback) ? callback.params[1] : undefined;
}

function statedDuty({ callee }: Maker, classes: readonly ResourceClass[]): Duty | undefined {
  const methods = classes.filter(({ name }) => name === lastName(callee)).map(({ release }) => release);
  return methods.length > 0 ? { methods, source: "class" } : undefined;
}

/** The methods with which the file closes what a class or factory makes, or what one call gives. */
function learnedClosers(file: File): Map<Place | Node, string[]> {
  const closers = new Map<Place | Node, string[]>();
  const byHandle = groupBy(callsNamed(file, CLOSING_METHODS), (call) => placeOf(file, receiverOf(call) ?? call));
  for (const [handle, calls] of byHandle) {
    const methods = [...new Set(calls.map(({ callee }) => lastName(callee)))];
    const isObliging = methods.some((method) => OBLIGING_METHODS.has(method));
    for (const made of storedValues(file, handle).flatMap(branchesOf).filter(isInvocation)) {
      const name = lastName(made.callee);
      // Much has a `close` that ends by itself, as a dialog does.
      const isConnection = isConnectionName(handle.key) || isConnectionName(name);
      if (made.type === "NewExpression" || isMakerName(name)) {
        if (isObliging || isConnection) closers.set(placeOf(file, made.callee) ?? made, methods);
      } else if (isObliging && !isConnection && isOwnedChild(file, handle, made)) closers.set(made, methods);
    }
  }
  return closers;
}

/** An object that destroys what one of its fields holds owns that, unless it came from a table or is shared. */
function isOwnedChild(file: File, handle: Place, made: Maker): boolean {
  return isInstance(handle.parent) && !elementSource(file, made) && !isSharedObjectGetter(lastName(made.callee));
}

function learnedDuty(file: File, maker: Maker, closers: ReadonlyMap<Place | Node, string[]>): Duty | undefined {
  const methods =
    closers.size > 0 ? (closers.get(maker) ?? closers.get(placeOf(file, maker.callee) ?? maker)) : undefined;
  // What a call that takes a callback gives is a subscription.
  const isSubscription = maker.type === "CallExpression" && maker.arguments.some((one) => functionOf(file, one));
  return methods && !isSubscription && !endsByItself(file, maker) ? { methods, source: "file" } : undefined;
}

function dutyByType(file: File, maker: Maker): Duty | undefined {
  if (!couldLeak(file, maker)) return undefined;
  const types = typeOf(file, livePoint(maker));
  const methods = [...OBLIGING_METHODS].filter((method) => isAlways(types, (type) => hasMethod(type, method)));
  return methods.length > 0 && !endsByItself(file, maker) ? { methods, source: "class" } : undefined;
}

const KEEPERS = new Set(["VariableDeclarator", "AssignmentExpression", "PropertyDefinition", "MemberExpression"]);

/** What syntax can rule out, so that the type checker is asked only where its answer can lead to a finding. */
function couldLeak(file: File, maker: Maker): boolean {
  if (!KEEPERS.has(consumerOf(livePoint(maker)).type) || isGlobalClass(lastName(maker.callee))) return false;
  if (maker.type === "CallExpression" && maker.arguments.some(isFunction)) return false;
  const { handle, transfers } = custodyOf(file, maker, () => undefined);
  if (transfers.length > 0) return false;
  const host = hostOf(maker);
  const isForOneCall = isFunction(host) && (!handle || isLocalTo(handle.place, host));
  return isForOneCall || componentAround(file, maker) !== undefined;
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
  // What announces its own disposal, as an editor's panel does, is closed by its user.
  return present(typeOf(file, livePoint(maker))).some(
    (type) => extendsOneOf(type, SELF_ENDING_RESOURCES) || type.member?.("onDidDispose"),
  );
}
