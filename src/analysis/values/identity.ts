import { ARRAY_MAKERS, ARRAYS, BINARY_TYPES, isClassName, RESULT_OF_FUNCTION, setOf } from "../platform/index.js";
import {
  isFunction,
  lastName,
  receiverOf,
  remembered,
  unwrap,
  type Call,
  type File,
  type Node,
} from "../syntax/index.js";
import { calleeOf, functionAt, returnsOf } from "./calls.js";
import { branchesOf, storedValues } from "./origins.js";
import { childOf, externalName, placeOf, type Place } from "./places.js";
import { declaredTypeOf } from "./types/inferred.js";
import { isOfType, typeOf } from "./types/type-of.js";
import { isAlways, isObject, isUnresolved } from "./types/type.js";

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
  if (result) return isClassName(result) && result !== "Element";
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
