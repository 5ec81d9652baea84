import {
  ARRAYS,
  isRequestName,
  isSerialiserName,
  isUniqueValueMaker,
  isVocabularyName,
  setOf,
} from "../../src/analysis/platform/index.js";
import {
  callOf,
  functionTaking,
  isFunction,
  isModuleLevel,
  lastName,
  passedTo,
  receiverOf,
  remembered,
  within,
  withoutAwait,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  assignedValues,
  branchesOf,
  callSitesOf,
  completed,
  declaredTypeOf,
  externalName,
  hostOf,
  ingredientsOf,
  isAlways,
  isFiniteType,
  isFiniteValue,
  isInstance,
  isPublic,
  makesObject,
  mentionsOf,
  nameOf,
  occurrencesWithin,
  originalName,
  originsOf,
  placeOf,
  readsBehind,
  runsInPlace,
  type Types,
} from "../../src/analysis/values/index.js";

/** How many calls of one function are looked at. */
const MAX_CALLERS = 8;
const MAX_PARTS = 32;
const REQUEST_TYPES = setOf("IncomingMessage Request");

/** The values that a key is put together from: through variables, operators, templates and calls. */
export const partsOf = remembered((file, written: Node): readonly Node[] => {
  const node = withoutAwait(written);
  if (isFiniteValue(file, node) || isFunction(node)) return [];
  const pieces = piecesOf(file, node);
  return pieces ? [...new Set(pieces.flatMap((piece) => partsOf(file, piece)))].slice(0, MAX_PARTS) : [node];
}, []);

function piecesOf(file: File, node: Node): readonly Node[] | undefined {
  switch (node.type) {
    case "TemplateLiteral":
      return node.expressions;
    case "BinaryExpression":
      return [node.left, node.right];
    case "ConditionalExpression":
    case "LogicalExpression":
      return branchesOf(node);
    case "ArrayExpression":
      return node.elements.flatMap((element) => element ?? []);
    case "ObjectExpression":
      return node.properties.map((property) => (property.type === "Property" ? property.value : property));
    case "SpreadElement":
      return [node.argument];
    case "CallExpression": {
      const receiver = receiverOf(node);
      const isData = receiver && !externalName(file, receiver) && !isInstance(placeOf(file, receiver));
      return [...(isData ? [receiver] : []), ...node.arguments];
    }
    case "Identifier": {
      const values = assignedValues(file, node);
      return values.length > 0 && !isVocabularyName(placeOf(file, node)?.key ?? "") ? values : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether callers choose the key, and not only from a few constants. */
export function comesFromCallers(file: File, key: Node): boolean {
  return readsBehind(file, key, hostOf(key)).some((read) => {
    const taker = functionTaking(placeOf(file, read)?.root.variable);
    if (!taker) return lastName(read) === "arguments";
    if (runsInPlace(taker)) return false;
    const isOnlyCalled = mentionsOf(file, taker).every((one) => callOf(one) ?? (one === taker && nameOf(file, taker)));
    if (isPublic(file, taker) || !isOnlyCalled) return true;
    const calls = callSitesOf(file, taker).slice(0, MAX_CALLERS);
    return calls.some((call) => !isFiniteValue(file, argumentFor(file, read, call) ?? call));
  });
}

/** Whether the types say that there are only so many keys, or may say so in another file, as an enum does. */
export function hasFiniteType(file: File, keyType: Types, key: Node): boolean {
  const isUnseen = (types: Types): boolean => completed(file, types).some(({ annotation }) => annotation);
  return (
    isFiniteValue(file, key) ||
    isFiniteType(completed(file, keyType)) ||
    isUnseen(keyType) ||
    (!isOpenEnded(file, key) &&
      readsBehind(file, key, hostOf(key)).some((read) => isUnseen(declaredTypeOf(file, read))))
  );
}

/** Whether each part of the key is named for something that there are few of. */
export function isFromVocabulary(file: File, key: Node): boolean {
  const parts = partsOf(file, key);
  return parts.length > 0 && parts.every((part) => isVocabularyName(originalName(file, part)));
}

/** Whether the keys plainly have no end: serialised, made for each call, or from a request. */
export function isOpenEnded(file: File, key: Node): boolean {
  return partsOf(file, key).some((part) => isFromRequest(file, part)) || isSerialisedOrUnique(file, key);
}

export function isSerialisedOrUnique(file: File, key: Node): boolean {
  const calls = [...originsOf(file, key), ...ingredientsOf(file, key, hostOf(key))].flatMap((part) =>
    within(file, part, "CallExpression"),
  );
  const names = calls.map(({ callee }) => lastName(callee));
  return (
    names.some(isUniqueValueMaker) ||
    (names.some(isSerialiserName) && partsOf(file, key).length > 0 && !isFromVocabulary(file, key))
  );
}

function isFromRequest(file: File, part: Node): boolean {
  const place = placeOf(file, part);
  const parameter = place?.parent && functionTaking(place.root.variable) && place.root.variable?.defs[0]?.name;
  return (
    !!parameter &&
    place.key !== "method" &&
    (isRequestName(place.root.key) || isAlways(declaredTypeOf(file, parameter), ({ name }) => REQUEST_TYPES.has(name)))
  );
}

/** Whether the key is an object made for this call, by the function or by one of its callers, which no lookup can find. */
export function isMadeForCall(file: File, key: Node): boolean {
  const taker = functionTaking(placeOf(file, key)?.variable);
  const given = (taker ? callSitesOf(file, taker) : [])
    .slice(0, MAX_CALLERS)
    .flatMap((call) => argumentFor(file, key, call) ?? []);
  const isNew = (node: Node): boolean =>
    !isModuleLevel(node) &&
    originsOf(file, node).every((origin) => makesObject(file, origin) && hostOf(origin) === hostOf(node));
  // An object that a caller keeps under a name may be passed again.
  return isNew(key) || given.some((argument) => !placeOf(file, argument) && isNew(argument));
}

/** A `Map` tells arrays apart by identity, and callers seldom keep theirs. */
export function isArrayKey(file: File, key: Node): boolean {
  const isTestedAsArray = occurrencesWithin(file, placeOf(file, key), hostOf(key)).some(
    (use) => externalName(file, passedTo(use)?.call.callee ?? use) === "Array.isArray",
  );
  return isTestedAsArray || isAlways(declaredTypeOf(file, key), ({ name }) => ARRAYS.has(name));
}
