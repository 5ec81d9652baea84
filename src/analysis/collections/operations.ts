import {
  CHAINING_METHODS,
  EFFECT_OF_FUNCTION,
  EFFECT_OF_METHOD,
  INSPECTORS,
  UPSERTS,
  type Effect,
} from "../platform/index.js";
import {
  accessOn,
  branchesAround,
  callOf,
  consumerOf,
  factsOf,
  isComparison,
  isOfKind,
  isTested,
  lastName,
  missingIn,
  passedTo,
  receiverOf,
  remembered,
  sliceWithin,
  wrapped,
  type Call,
  type File,
  type Member,
  type Node,
} from "../syntax/index.js";
import {
  CALL_DEPTH,
  externalName,
  isInConstructor,
  isSamePlace,
  occurrencesOf,
  parameterFor,
  placeOf,
  regionsRunBy,
  writeTo,
  type Place,
} from "../values/index.js";
import { innerOperations, isAnyElement } from "./nesting.js";

/** One thing done to a collection or object. */
export interface Operation {
  /**
   * Beyond what methods do: `replace` assigns the place itself, `count` reads its size, `read` and `change` touch a
   * named property, `call` is a method that no table knows, and `escape` lets other code reach it.
   */
  readonly effect: Effect | "replace" | "count" | "read" | "change" | "call" | "escape";
  /** The call, assignment or access. */
  readonly node: Node;
  /** The same, or the call that passes the collection to the helper which holds `node`. */
  readonly site: Node;
  /** The method or property; empty for indexing. */
  readonly name: string;
  readonly key: Node | undefined;
  readonly value: Node | undefined;
}

/** A helper that does more than this to its parameter counts as unknown code. */
const MAX_HELPER_OPERATIONS = 64;
const MAX_CHAIN = 16;

function operation(effect: Operation["effect"], node: Node, name = "", key?: Node, value?: Node): Operation {
  return { effect, node, site: node, name, key, value };
}

/** All that the file does to `place`, also through its own helper functions, in source order. */
export const operationsOn = remembered((file, place: Place): readonly Operation[] => {
  const operations = isAnyElement(place)
    ? innerOperations(file, place.parent)
    : occurrencesOf(file, place).flatMap((use) => operationsAt(file, use, 0));
  return operations.toSorted((a, b) => a.site.range[0] - b.site.range[0]);
}, []);

/** The operations on `place` inside `region` itself. */
export function operationsWithin(file: File, place: Place, region: Node): Operation[] {
  return sliceWithin(operationsOn(file, place), region, ({ site }) => site);
}

/** The operations on `place` inside `region` and the functions that it calls. */
export function operationsRunBy(file: File, place: Place, region: Node): Operation[] {
  return regionsRunBy(file, region).flatMap((one) => operationsWithin(file, place, one));
}

export function isInsertion({ effect }: Operation): boolean {
  return effect === "add" || effect === "store";
}

const MUTATIONS = new Set<Operation["effect"]>(["add", "store", "remove", "clear", "reorder", "change"]);

export function isMutation({ effect }: Operation): boolean {
  return MUTATIONS.has(effect);
}

/** The `list` of `list.push(…)`, `list.set(…)` and their like. */
export function collectionFilledBy(node: Node): Node | undefined {
  if (node.type !== "CallExpression") return undefined;
  const effect = EFFECT_OF_METHOD.get(lastName(node.callee));
  return effect === "add" || effect === "store" ? receiverOf(node) : undefined;
}

/** Whether an operation lets go of elements: takes some out, or puts a new collection in the old one's place. */
export function isRelease(file: File, { effect, node }: Operation): boolean {
  if (effect !== "replace") return effect === "remove" || effect === "clear";
  const isFirstValue =
    node.type === "VariableDeclarator" || (node.type === "AssignmentExpression" && node.operator !== "=");
  return !isFirstValue && !isInConstructor(file, node) && !isLazyInitialisation(file, node);
}

/** Whether a store or assignment, by its form, happens only where there was nothing. */
export function fillsGap(file: File, { node, name }: Operation): boolean {
  const isLogical = node.type === "AssignmentExpression" && (node.operator === "??=" || node.operator === "||=");
  return isLogical || UPSERTS.has(name) || isLazyInitialisation(file, node);
}

/** `if (!x) x = …`, `x = x || …` and `x || (x = …)`. */
export function isLazyInitialisation(file: File, write: Node): boolean {
  if (write.type !== "AssignmentExpression") return false;
  const place = placeOf(file, write.left);
  if (write.right.type === "LogicalExpression" && placeOf(file, write.right.left) === place) return true;
  return branchesAround(write)
    .flatMap(factsOf)
    .some((fact) => placeOf(file, missingIn(fact) ?? write.right) === place);
}

/** What one use of a place does to it. */
export function operationsAt(file: File, use: Node, depth = 0): readonly Operation[] {
  const write = writeTo(use);
  const appended = write?.value && appendedBy(file, write.value, use);
  if (appended) return [operation("add", write.node, "", undefined, appended)];
  if (write)
    return [operation("replace", write.node, "", undefined, write.value), ...resultOf(file, write.node, depth)];
  const access = accessOn(use);
  if (access) {
    const done = throughAccess(access);
    return [done, ...chainedOn(file, done, depth)];
  }
  const consumer = consumerOf(use);
  if (isTested(use) || isComparison(consumer)) return [];
  switch (consumer.type) {
    case "ForOfStatement":
    case "ForInStatement":
    case "SpreadElement":
      return [operation("walk", consumer)];
    case "BinaryExpression":
      return consumer.operator === "in" ? [operation("lookup", consumer, "has", consumer.left)] : [];
    case "UnaryExpression":
    case "ExpressionStatement":
      return [];
    case "LogicalExpression":
    case "ConditionalExpression":
      return depth < CALL_DEPTH ? operationsAt(file, consumer, depth + 1) : [operation("escape", consumer)];
    case "VariableDeclarator":
      if (consumer.id.type !== "Identifier") return [operation("walk", consumer)];
      return placeOf(file, consumer.id)?.variable?.defs[0]?.node === consumer ? [operation("escape", consumer)] : [];
    default:
      return asArgument(file, use) ?? [operation("escape", wrapped(use))];
  }
}

/** What is done with the result of an assignment, as in `(table ??= new Map()).set(…)`. */
function resultOf(file: File, write: Node, depth: number): readonly Operation[] {
  return write.type === "AssignmentExpression" ? operationsAt(file, write, depth) : [];
}

/** `set` and `add` return their collection, as in `seen.add(x).size`. */
function chainedOn(file: File, { name, node }: Operation, depth: number): readonly Operation[] {
  if (node.type !== "CallExpression" || !CHAINING_METHODS.has(name)) return [];
  // A function that ends in `set` seldom means to return the collection.
  const isUsed = accessOn(node) ?? passedTo(node) ?? isOfKind(consumerOf(node), "ForOfStatement", "SpreadElement");
  return isUsed && depth < MAX_CHAIN ? operationsAt(file, node, depth + 1) : [];
}

function throughAccess(access: Member): Operation {
  const name = lastName(access);
  const isElement = access.computed && !name;
  const key = isElement ? access.property : undefined;
  const call = callOf(access);
  if (call && !isElement) return methodCall(call, name);
  const consumer = consumerOf(access);
  if (consumer.type === "UnaryExpression" && consumer.operator === "delete")
    return operation("remove", consumer, "delete", key);
  const write = writeTo(access);
  if (write)
    return operation(isElement ? "store" : name === "length" ? "clear" : "change", write.node, name, key, write.value);
  return operation(isElement ? "lookup" : name === "length" || name === "size" ? "count" : "read", access, name, key);
}

function methodCall(call: Call, name: string): Operation {
  const [first, second, third] = call.arguments;
  const effect = EFFECT_OF_METHOD.get(name) ?? "call";
  if (effect === "add" || name === "fill") return operation(effect, call, name, undefined, first);
  if (name !== "splice" || !third) return operation(effect, call, name, first, second);
  return operation(second?.type === "Literal" && second.value === 0 ? "add" : "store", call, name, first, third);
}

function asArgument(file: File, use: Node): Operation[] | undefined {
  const passed = passedTo(use);
  if (!passed) return undefined;
  const { call, index } = passed;
  const external = externalName(file, call.callee);
  if (INSPECTORS.has(external)) return [];
  const effect = index === 0 && (external === "Object.assign" ? "change" : EFFECT_OF_FUNCTION.get(external));
  if (effect)
    return [
      operation(
        effect,
        call,
        lastName(call.callee),
        call.arguments[1],
        effect === "store" ? call.arguments[2] : undefined,
      ),
    ];
  const parameter = parameterFor(file, use);
  const place = parameter && placeOf(file, parameter);
  if (!place) return undefined;
  const inside = operationsOn(file, place).filter((one) => one.effect !== "replace");
  return inside.length > MAX_HELPER_OPERATIONS ? undefined : inside.map((one) => ({ ...one, site: call }));
}

/** The `item` of `list = [...list, item]` and `list = list.concat(item)`. */
function appendedBy(file: File, value: Node, list: Node): Node | undefined {
  if (value.type === "CallExpression")
    return lastName(value.callee) === "concat" && isSamePlace(file, receiverOf(value) ?? value, list)
      ? value.arguments[0]
      : undefined;
  if (
    value.type !== "ArrayExpression" ||
    !value.elements.some((one) => one?.type === "SpreadElement" && isSamePlace(file, one.argument, list))
  )
    return undefined;
  return value.elements.find((one) => one?.type !== "SpreadElement") ?? undefined;
}
