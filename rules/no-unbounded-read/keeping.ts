import { operationsOn } from "../../src/analysis/collections/index.js";
import { ARRAYS, nameEndingWith } from "../../src/analysis/platform/index.js";
import {
  closest,
  contains,
  isFunction,
  isLoop,
  lastName,
  methodCallOn,
  receiverOf,
  unwrap,
  variableOf,
  within,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  CALL_DEPTH,
  calleeOf,
  declaredTypeOf,
  hostOf,
  ingredientsOf,
  instanceAbove,
  isAlways,
  isOfType,
  isSamePlace,
  isUnresolved,
  occurrencesWithin,
  parameterFor,
  placeOf,
  present,
  readsIn,
  typeOf,
  type Place,
} from "../../src/analysis/values/index.js";
import type { Pump } from "./pumps.js";

/** A step that makes `store` grow by a piece of the input. */
export interface Keep {
  readonly node: Node;
  readonly store: Node;
  readonly place: Place;
}

const GROWING_TYPES = new Set([...ARRAYS, "Map", "Set", "Record", "Object"]);
const isListName = nameEndingWith("chunks|buffers|bufs|lines|parts|pieces|rows|body|data");

/** What a pump keeps past one round, also in the functions that it passes its input to. */
export function keepsOf(file: File, { region, inputs }: Pump): Keep[] {
  const keeps = keepsIn(file, region, inputs, 0);
  return keeps.filter(({ place }) => outlastsRound(place, region) && !isTakenFrom(file, place));
}

function keepsIn(file: File, region: Node, inputs: readonly Node[], depth: number): Keep[] {
  const isInput = (node: Node): boolean =>
    inputs.some((input) => contains(node, input) || readsIn(file, node).some((read) => isBoundBy(file, read, input)));
  const carriesInput = (value: Node | undefined): boolean =>
    value !== undefined && ingredientsOf(file, value, region).some(isInput);
  const keeps: Keep[] = [];
  const keep = (node: Node, store: Node | undefined): void => {
    const place = store && placeOf(file, store);
    if (place) keeps.push({ node, store, place });
  };
  for (const call of within(file, region, "CallExpression")) {
    const receiver = receiverOf(call);
    const callee = calleeOf(file, call);
    if (callee && !contains(region, callee) && depth < CALL_DEPTH - 1) {
      const parameters = call.arguments.filter(carriesInput).flatMap((argument) => parameterFor(file, argument) ?? []);
      if (parameters.length > 0)
        keeps.push(...keepsIn(file, callee, parameters, depth + 1).filter(({ place }) => outlastsRound(place, callee)));
    } else if (receiver && /^(?:push|unshift|add|set)$/.test(lastName(call.callee))) {
      const grows =
        lastName(call.callee) === "set"
          ? call.arguments.length === 2 && carriesInput(call.arguments[0])
          : call.arguments.some(carriesInput);
      if (grows && isGrowing(file, receiver)) keep(call, receiver);
    }
  }
  for (const assignment of within(file, region, "AssignmentExpression")) {
    const { left, right, operator } = assignment;
    if (
      operator === "+="
        ? carriesInput(right) && isText(file, assignment)
        : isJoinedTo(file, assignment, region, carriesInput)
    )
      keep(assignment, left);
    else if (
      left.type === "MemberExpression" &&
      left.computed &&
      isNewKey(left.property, right, carriesInput) &&
      isGrowing(file, left.object)
    )
      keep(assignment, left.object);
  }
  return keeps.filter(
    ({ node }) => hostOf(node) === hostOf(isFunction(region) ? region.body : region) || isFunction(region),
  );
}

function isBoundBy(file: File, read: Node, input: Node): boolean {
  const binding = variableOf(file, read)?.defs[0]?.name;
  return (
    binding !== undefined &&
    (contains(input, binding) || (input.type === "Identifier" && isSamePlace(file, read, input)))
  );
}

function isNewKey(key: Node, value: Node, carriesInput: (value: Node) => boolean): boolean {
  return key.type === "UpdateExpression" || lastName(key) === "length"
    ? carriesInput(value)
    : carriesInput(key) && !/^(?:Binary|Update)/.test(key.type);
}

function isGrowing(file: File, store: Node): boolean {
  if (isOfType(file, store, GROWING_TYPES)) return true;
  return typeOf(file, store).every(isUnresolved) && isListName(placeOf(file, store)?.key ?? "");
}

function isText(file: File, { left, right }: NodeOf<"AssignmentExpression">): boolean {
  const [store, piece] = [left, right].map((side) => present(typeOf(file, side)).map(({ name }) => name));
  if (store?.includes("number") || piece?.includes("number")) return false;
  return [...(store ?? []), ...(piece ?? [])].includes("string") || unwrap(right).type === "Identifier";
}

/** `all = all + piece` in any spelling, also by way of a carry-over: `rest = (rest + piece).split("\n").pop()`. */
function isJoinedTo(
  file: File,
  { left, right }: NodeOf<"AssignmentExpression">,
  region: Node,
  carriesInput: (value: Node) => boolean,
): boolean {
  if (
    !placeOf(file, left) ||
    isAlways(declaredTypeOf(file, left), ({ name }) => name === "number" || name === "boolean")
  )
    return false;
  const isStore = (part: Node): boolean => isSamePlace(file, part, left);
  const ingredients = ingredientsOf(file, right, region, placeOf(file, left));
  const joins = ingredients
    .flatMap((one) => within(file, one, "BinaryExpression", "TemplateLiteral", "ArrayExpression", "CallExpression"))
    .map(partsJoinedBy);
  if (joins.some((parts) => parts.some(isStore) && parts.some((part) => !isStore(part) && carriesInput(part))))
    return true;
  // A larger array is made, and the old one copied into it.
  const copies = occurrencesWithin(file, placeOf(file, right), region)
    .flatMap((use) => methodCallOn(use) ?? [])
    .filter((call) => lastName(call.callee) === "set");
  return copies.some(({ arguments: [first] }) => first && isStore(first)) && copies.length > 1;
}

function partsJoinedBy(node: Node): Node[] {
  const spread = (parts: (Node | null)[]): Node[] =>
    parts.flatMap((part) => (part?.type === "SpreadElement" ? part.argument : (part ?? [])));
  if (node.type === "BinaryExpression") return node.operator === "+" ? [node.left, node.right] : [];
  if (node.type === "TemplateLiteral") return node.expressions;
  if (node.type === "ArrayExpression") return spread(node.elements);
  return node.type === "CallExpression" && /concat|append|merge/i.test(lastName(node.callee))
    ? spread([receiverOf(node) ?? null, ...node.arguments])
    : [];
}

export function outlastsRound(place: Place, region: Node): boolean {
  const declaration = place.root.variable?.defs[0]?.name;
  if (!declaration || instanceAbove(place)) return true;
  return (
    !contains(isLoop(region) ? region.body : region, declaration) &&
    !(region.type === "ForOfStatement" && contains(region.left, declaration))
  );
}

/** A queue that something consumes is not an accumulation. */
function isTakenFrom(file: File, place: Place): boolean {
  return operationsOn(file, place).some(
    ({ effect, name, node }) => effect === "remove" && (name !== "pop" || closest(node, isLoop) !== undefined),
  );
}
