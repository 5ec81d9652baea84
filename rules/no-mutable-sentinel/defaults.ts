import { isInsertion, operationsOn, type Operation } from "../../src/analysis/collections/index.js";
import {
  isConfiguringName,
  isConstantName,
  isDefaultsName,
  isMergerInPlace,
  isSettingsName,
  MERGERS,
} from "../../src/analysis/platform/index.js";
import {
  branchesAround,
  callsNamed,
  consumerOf,
  functionTaking,
  isDiscarded,
  isModuleLevel,
  labelOf,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  externalName,
  functionReturning,
  hostOf,
  livesWithProgram,
  nameOf,
  placeOf,
  readsBehind,
  storedHome,
  type Place,
} from "../../src/analysis/values/index.js";
import { sharedObjectsOf, type SharedObject } from "./sentinels.js";
import { holderOf, isFrozen, mayStillHold } from "./state.js";

/** A write by which one call leaves its own values in an object that every call starts from. */
export interface Overwrite {
  readonly node: Node;
  readonly name: string;
}

export function* overwrittenDefaults(file: File): Iterable<Overwrite> {
  for (const call of callsNamed(file, MERGERS)) {
    // jQuery's `extend` takes `true` first, for a deep merge.
    const target = call.arguments.find(({ type }) => type !== "Literal");
    if (target && mergesIntoDefaults(file, call, target)) yield { node: call, name: labelOf(file, target) };
  }
  for (const shared of sharedObjectsOf(file)) {
    if (!isStartingPoint(shared.place) || shared.isRemade || isFrozen(file, shared)) continue;
    const write = ownWrite(file, shared) ?? writeThroughHolder(file, shared);
    if (write) yield { node: write.node, name: shared.place.key };
  }
}

function isStartingPoint({ key }: Place): boolean {
  return isDefaultsName(key) || (isConstantName(key) && isSettingsName(key));
}

/** `const settings = Object.assign(DEFAULTS, options)`, where the first argument was meant to be `{}`. */
function mergesIntoDefaults(file: File, call: Call, target: Node): boolean {
  const place = placeOf(file, target);
  if (!place || !isStartingPoint(place) || isDiscarded(call) || !isMerge(file, call)) return false;
  // `Foo.defaults = Object.assign(Foo.defaults, more)` and a setter that returns the result mean to change them.
  const isMeant = storedHome(file, call) === place || (functionReturning(call) !== undefined && configures(file, call));
  return (
    livesWithProgram(file, place) && !isMeant && call.arguments.slice(1).some((source) => differsByCall(file, source))
  );
}

function isMerge(file: File, call: Call): boolean {
  const name = externalName(file, call.callee);
  return name !== "" && isMergerInPlace(name);
}

function configures(file: File, node: Node): boolean {
  return isConfiguringName(nameOf(file, hostOf(node)));
}

/** Whether `node` is computed from the arguments of the function that it is in. */
function differsByCall(file: File, node: Node): boolean {
  const host = hostOf(node);
  return (
    !isModuleLevel(node) &&
    readsBehind(file, node, host).some((read) => functionTaking(placeOf(file, read)?.root.variable) === host)
  );
}

function writesCallsValue(file: File, write: Operation): boolean {
  const { effect, node, site, key, value } = write;
  const source = node.type === "CallExpression" ? (value ?? key) : value;
  return (
    (effect === "change" || isInsertion(write)) &&
    site === node &&
    (node.type !== "CallExpression" || isDiscarded(node)) &&
    source !== undefined &&
    [source, ...branchesAround(node).map(({ test }) => test)].some((part) => differsByCall(file, part)) &&
    !configures(file, node)
  );
}

/** What is done to an object, and to the objects in its members. */
function operationsBelow(file: File, place: Place): Operation[] {
  const own = operationsOn(file, place);
  const members = new Set(own.flatMap(({ effect, node }) => (effect === "read" ? (placeOf(file, node) ?? []) : [])));
  return [...own, ...[...members].flatMap((member) => operationsOn(file, member))];
}

/** A function that gives the object a name of its own, or gives it out, has taken it for a copy. */
function ownWrite(file: File, { place, uses }: SharedObject): Operation | undefined {
  const escapes = operationsOn(file, place).filter(({ effect }) => effect === "escape");
  const aliases = uses.filter((use) => consumerOf(use).type === "VariableDeclarator");
  const takers = new Set([...escapes.map(({ site }) => site), ...aliases].map(hostOf));
  return operationsBelow(file, place).find((one) => takers.has(hostOf(one.site)) && writesCallsValue(file, one));
}

/** `this.options = DEFAULTS` or a default parameter, and then a write to that. */
function writeThroughHolder(file: File, shared: SharedObject): Operation | undefined {
  const holders = new Set(shared.uses.flatMap((use) => holderOf(file, use) ?? []));
  holders.delete(shared.place);
  return [...holders]
    .filter((holder) => !livesWithProgram(file, holder))
    .flatMap(
      (holder) =>
        operationsBelow(file, holder).find(
          (one) => writesCallsValue(file, one) && mayStillHold(file, one, holder, shared),
        ) ?? [],
    )
    .at(0);
}
