import { calleeOf, functionAt, returnsOf } from "./calls.js";
import { remembered, type File } from "./file.js";
import { isPrivate } from "./lifetime.js";
import { writesOf } from "./occurrences.js";
import { operationsOn } from "./operations.js";
import { childOf, externalName, placeOf, type Place } from "./places.js";
import { BINARY_TYPES } from "./platform/binary.js";
import { ARRAY_MAKERS, ARRAYS } from "./platform/collections.js";
import { isGlobalClass, RESULT_OF_FUNCTION } from "./platform/types.js";
import {
  consumerOf,
  isFunction,
  lastName,
  passedTo,
  receiverOf,
  unwrap,
  type Call,
  type Node,
  type NodeOf,
} from "./syntax.js";
import { declaredTypeOf } from "./types/inferred.js";
import { isOfType, typeOf } from "./types/type-of.js";
import { isAlways, isObject, isUnresolved } from "./types/type.js";
import { branchesOf, soleValue, storedValues } from "./values.js";
import { setOf } from "./words.js";

const WRAPPER_MAKERS = setOf("bind debounce throttle");
const MAX_ALIASES = 32;

/** The places and expressions that may hold the very object that `node` gives. Two that share one may be the same. */
export const aliasesOf = remembered((file, node: Node): ReadonlySet<Place | Node> => {
  const aliases = new Set<Place | Node>();
  for (const branch of branchesOf(node)) {
    const place = placeOf(file, branch);
    for (const alias of place ? aliasesAt(file, place) : [branch]) if (aliases.size < MAX_ALIASES) aliases.add(alias);
  }
  return aliases;
}, new Set<Place>());

const aliasesAt = remembered(
  (file, place: Place): readonly (Place | Node)[] => [
    place,
    ...storedValues(file, place)
      .slice(0, MAX_ALIASES)
      .flatMap((value) => [...aliasesOf(file, value)]),
  ],
  [],
);

export function mayBeSameObject(file: File, first: Node, second: Node): boolean {
  const others = aliasesOf(file, second);
  return [...aliasesOf(file, first)].some((alias) => others.has(alias));
}

/** Whether evaluating `node` makes a function that did not exist before. */
export const makesFunction = remembered((file, written: Node): boolean => {
  const node = unwrap(written);
  if (node.type !== "CallExpression")
    return node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
  const callee = calleeOf(file, node);
  if (!callee) return WRAPPER_MAKERS.has(lastName(node.callee));
  const results = returnsOf(file, callee);
  return !callee.async && results.length > 0 && results.every((result) => makesFunction(file, result));
}, false);

/** Whether evaluating `node` makes an object or function that nothing else can refer to yet. */
export const makesObject = remembered((file, written: Node): boolean => {
  const node = unwrap(written);
  switch (node.type) {
    case "ArrayExpression":
    case "ObjectExpression":
      return true;
    case "Literal":
      return "regex" in node;
    case "NewExpression": {
      const home = placeOf(file, node.callee);
      const constructor =
        home && (functionAt(file, childOf(childOf(home, "prototype"), "constructor")) ?? functionAt(file, home));
      // A constructor that returns something may hand out a shared instance.
      return !constructor || returnsOf(file, constructor).length === 0;
    }
    case "CallExpression":
      return makesFunction(file, node) || callMakesObject(file, node);
    default:
      return makesFunction(file, node);
  }
}, false);

function callMakesObject(file: File, call: Call): boolean {
  const result = RESULT_OF_FUNCTION.get(externalName(file, call.callee));
  if (result) return /^[A-Z]/.test(result) && result !== "Element";
  const callee = calleeOf(file, call);
  if (callee)
    return returnsOf(file, callee).length > 0 && returnsOf(file, callee).every((value) => makesObject(file, value));
  const name = lastName(call.callee);
  const receiver = receiverOf(call);
  if (!receiver) return false;
  if (name === "subarray" || name === "split")
    return !isAlways(declaredTypeOf(file, receiver), isObject) || name === "subarray";
  if (!ARRAY_MAKERS.has(name)) return false;
  // Strings have `slice` and `concat`, and immutable collections may return themselves from `map` and `filter`.
  if (isOfType(file, receiver, ARRAYS) || isOfType(file, receiver, BINARY_TYPES)) return true;
  const [callback] = call.arguments;
  return callback !== undefined && isFunction(callback) && typeOf(file, receiver).every(isUnresolved);
}

/** Whether `node` is a new object, or a variable that holds one and never shares it. */
export function isUnshared(file: File, node: Node): boolean {
  const place = placeOf(file, node);
  if (!place) return makesObject(file, node);
  return !place.parent && !place.node && soleValue(file, node) !== undefined && keepsToItself(file, place);
}

const keepsToItself = remembered((file, place: Place): boolean => {
  const value = writesOf(file, place)[0]?.value;
  if (!value || !isPrivate(file, place) || !makesObject(file, value)) return false;
  // A literal's methods, or a constructor, may store `this`.
  if (
    unwrap(value).type === "NewExpression" &&
    !isGlobalClass(externalName(file, (unwrap(value) as NodeOf<"NewExpression">).callee))
  )
    return false;
  return operationsOn(file, place).every(({ effect, node: use }) =>
    effect !== "escape" ? effect !== "call" || unwrap(value).type !== "ObjectExpression" : isOnlyLookedFor(use),
  );
}, false);

const SEARCHES = setOf("includes indexOf lastIndexOf has get delete is removeEventListener removeListener off");

function isOnlyLookedFor(use: Node): boolean {
  const call = passedTo(use)?.call;
  return call ? SEARCHES.has(lastName(call.callee)) : consumerOf(use).type === "SwitchCase";
}
