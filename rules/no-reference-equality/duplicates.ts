import { isInsertion, operationsOn, type Operation } from "../../src/analysis/collections/index.js";
import {
  accessOn,
  bodyAround,
  closest,
  consumerOf,
  isLoop,
  isOfKind,
  lastName,
  nodesOf,
  passedTo,
  receiverOf,
  remembered,
  unwrap,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  elementType,
  externalName,
  functionOf,
  isAlways,
  isSamePlace,
  isUnresolved,
  lifetimeOf,
  placeOf,
  present,
  resolved,
  returnsOf,
  sameElements,
  soleValue,
  storedHome,
  typeOf,
  type Place,
  type Type,
} from "../../src/analysis/values/index.js";
import { isMadeEachTime } from "./freshness.js";
import { isBuiltInValue, isValueType, valueTypeOf } from "./value-types.js";

/** A `Set` that is there to drop duplicates, and cannot see them. */
export interface IdleSet {
  readonly node: Node;
  /** Absent where the objects are of no value type, but are each new. */
  readonly type: Type | undefined;
}

export function idleSetsOf(file: File, valueTypes: ReadonlySet<string>): IdleSet[] {
  return nodesOf(file, "NewExpression").flatMap((node) => {
    if (lastName(node.callee) !== "Set" || externalName(file, node.callee) !== "Set") return [];
    const [list] = node.arguments;
    if (!list) return seenValuesIn(file, node, valueTypes) ?? gatheredLiteralsIn(file, node) ?? [];
    if (!isOnlyReadBack(file, node)) return [];
    const type = valueTypeAmong(file, list, valueTypes);
    return type || holdsEachOnce(file, list) ? { node, type } : [];
  });
}

/** A set that is spread, turned into an array or counted, and never asked or changed, has no other purpose. */
function isOnlyReadBack(file: File, set: NodeOf<"NewExpression">): boolean {
  const home = localHome(file, set);
  if (home) {
    const uses = operationsOn(file, home).filter(({ effect }) => effect !== "replace");
    return uses.length > 0 && uses.every(({ effect }) => effect === "walk" || effect === "count");
  }
  const consumer = consumerOf(set);
  if (consumer.type === "SpreadElement" || consumer.type === "ForOfStatement") return true;
  const reader = passedTo(set)?.call.callee;
  return reader
    ? externalName(file, reader) === "Array.from"
    : ["size", "values"].includes(lastName(accessOn(set) ?? set));
}

function localHome(file: File, set: Node): Place | undefined {
  const home = storedHome(file, set);
  return home && lifetimeOf(file, home) === "local" ? home : undefined;
}

/** `if (!seen.has(date)) seen.add(date)`. Buffers and a project's own types may be noted to be known again. */
function seenValuesIn(file: File, set: Node, valueTypes: ReadonlySet<string>): IdleSet | undefined {
  const home = localHome(file, set);
  const operations = home ? operationsOn(file, home) : [];
  const added = operations.find(isInsertion)?.value;
  if (!added || !operations.some(({ name, key }) => name === "has" && key && isSamePlace(file, key, added)))
    return undefined;
  const type = valueTypeOf(file, added, valueTypes);
  return type && isBuiltInValue(type) && type.name !== "Buffer" ? { node: set, type } : undefined;
}

/** A set that is given only literals, and then turned into a list. */
function gatheredLiteralsIn(file: File, set: Node): IdleSet | undefined {
  const home = localHome(file, set);
  const uses = home ? operationsOn(file, home).filter(({ effect }) => effect !== "replace") : [];
  const addsLiteral = ({ effect, value }: Operation): boolean =>
    effect === "add" && value !== undefined && isOfKind(unwrap(value), "ObjectExpression", "ArrayExpression");
  const makesList = ({ name, node }: Operation): boolean => name === "from" || node.type === "SpreadElement";
  const isIdle =
    uses.some(addsLiteral) && uses.some(makesList) && uses.every((use) => addsLiteral(use) || makesList(use));
  return isIdle ? { node: set, type: undefined } : undefined;
}

function valueTypeAmong(file: File, list: Node, valueTypes: ReadonlySet<string>): Type | undefined {
  const declared = present(elementType(typeOf(file, list)));
  const types = declared.every(isUnresolved)
    ? mappedValuesOf(file, list).flatMap((value) => typeOf(file, value))
    : declared;
  return isAlways(types, (type) => isValueType(type, valueTypes)) ? present(types)[0] : undefined;
}

/** What the callback of `items.map(…)` returns, also behind a variable or a `filter`. */
function mappedValuesOf(file: File, list: Node): Node[] {
  const call = resolved(file, sameElements(file, resolved(file, list)) ?? list);
  const [callback] = call.type === "CallExpression" && lastName(call.callee) === "map" ? call.arguments : [];
  const mapper = callback && functionOf(file, callback);
  return mapper ? returnsOf(file, mapper) : [];
}

/** Whether no object can be in `list` twice, because all but at most one are made as they are put in. */
function holdsEachOnce(file: File, list: Node): boolean {
  const elements = elementsOf(file, list);
  if (!elements?.some((element) => isMadeEachTime(file, element))) return false;
  const [other, ...more] = elements.filter((element) => !isMadeEachTime(file, element));
  const runsOnce = (node: Node): boolean => bodyAround(node) === bodyAround(list) && !closest(node, isLoop);
  return !other || (more.length === 0 && runsOnce(other));
}

/** Every expression whose value is put in a list; nothing if the list has others too. */
const elementsOf = remembered((file, written: Node): readonly Node[] | undefined => {
  const list = unwrap(written);
  if (list.type === "ArrayExpression")
    return joined(
      file,
      list.elements.flatMap((element) => element ?? []),
    );
  if (list.type === "CallExpression") {
    const receiver = lastName(list.callee) === "filter" && receiverOf(list);
    const mapped = lastName(list.callee) === "map" ? mappedValuesOf(file, list) : [];
    return receiver ? elementsOf(file, receiver) : mapped.length > 0 ? mapped : undefined;
  }
  const place = placeOf(file, list);
  const first = place && lifetimeOf(file, place) === "local" && soleValue(file, list);
  if (!first) return undefined;
  const operations = operationsOn(file, place);
  if (operations.some(({ effect }) => effect === "escape" || effect === "call")) return undefined;
  const initial = elementsOf(file, first);
  const added = joined(
    file,
    operations
      .filter(isInsertion)
      .flatMap(({ node, value }) => (node.type === "CallExpression" ? node.arguments : (value ?? node))),
  );
  return initial && added && [...initial, ...added];
}, undefined);

/** A list that is spread twice would hold its objects twice, so only one made on the spot is looked into. */
function joined(file: File, parts: readonly Node[]): readonly Node[] | undefined {
  const lists = parts.map((part) => {
    if (part.type !== "SpreadElement") return [part];
    return placeOf(file, part.argument) ? undefined : elementsOf(file, part.argument);
  });
  return lists.includes(undefined) ? undefined : lists.flatMap((elements) => elements ?? []);
}
