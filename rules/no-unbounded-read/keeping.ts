import {
  ARRAYS,
  DATA_EVENTS,
  EFFECT_OF_METHOD,
  isChunkListName,
  isJoinName,
} from "../../src/analysis/platform/index.js";
import type { Pump } from "../../src/analysis/streams/index.js";
import {
  callsNamed,
  contains,
  isFunction,
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  unwrap,
  variableOf,
  within,
  type Call,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  CALL_DEPTH,
  calleeOf,
  constantOf,
  declaredTypeOf,
  hostOf,
  ingredientsOf,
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
import { isCarryOver, isTakenFrom, outlastsRound } from "./stores.js";

/** A step that makes `store` grow by a piece of the input. */
export interface Keep {
  readonly node: Node;
  readonly store: Node;
  readonly place: Place;
}

const GROWING_TYPES = new Set([...ARRAYS, "Map", "Set", "Record", "Object"]);

type CarriesInput = (value: Node | undefined) => boolean;

/** What a pump keeps past one round, also in the functions that it passes its input to. */
export function keepsOf(file: File, pump: Pump): Keep[] {
  const { kind, region, inputs } = pump;
  return keepsIn(file, region, inputs, 0).filter(
    (keep) =>
      outlastsRound(keep.place, region) &&
      !isTakenFrom(file, keep.place, region) &&
      (kind !== "parser" || isCarryOver(file, keep.node, keep.place, region)),
  );
}

/** `stream.on("data", list.push.bind(list))`, a listener that does nothing but keep. */
export function boundPushesOf(file: File): { pump: Pump; store: Node }[] {
  return callsNamed(file, ["bind"]).flatMap((region) => {
    const [store] = region.arguments;
    const call = lastName(receiverOf(region) ?? region) === "push" ? passedTo(region)?.call : undefined;
    if (!store || call?.type !== "CallExpression") return [];
    const [event = call] = call.arguments;
    const source = DATA_EVENTS.has(String(constantOf(file, event))) && receiverOf(call);
    return source && isOfType(file, store, ARRAYS)
      ? { pump: { kind: "listener", region, inputs: [], source }, store }
      : [];
  });
}

function keepsIn(file: File, region: Node, inputs: readonly Node[], depth: number): Keep[] {
  const isInput = (node: Node): boolean =>
    inputs.some((input) => contains(node, input) || readsIn(file, node).some((read) => isBoundBy(file, read, input)));
  const carriesInput: CarriesInput = (value) => value !== undefined && ingredientsOf(file, value, region).some(isInput);
  const keptBy = (node: Node, store: Node | undefined): Keep[] => {
    const place = store && placeOf(file, store);
    return place ? [{ node, store, place }] : [];
  };
  const byCalls = within(file, region, "CallExpression").flatMap((call) => {
    const callee = calleeOf(file, call);
    if (!callee || contains(region, callee) || depth >= CALL_DEPTH - 1)
      return keptBy(call, storeGrownByCall(file, call, carriesInput));
    const parameters = call.arguments.filter(carriesInput).flatMap((argument) => parameterFor(file, argument) ?? []);
    if (parameters.length === 0) return [];
    return keepsIn(file, callee, parameters, depth + 1).filter(({ place }) => outlastsRound(place, callee));
  });
  const byAssignments = within(file, region, "AssignmentExpression").flatMap((assignment) =>
    keptBy(assignment, storeGrownByAssignment(file, assignment, region, carriesInput)),
  );
  return [...byCalls, ...byAssignments].filter(({ node }) => isFunction(region) || hostOf(node) === hostOf(region));
}

function storeGrownByCall(file: File, call: Call, carriesInput: CarriesInput): Node | undefined {
  const effect = EFFECT_OF_METHOD.get(lastName(call.callee));
  const receiver = receiverOf(call);
  const isKeyed = effect === "store" && call.arguments.length === 2;
  const grows = isKeyed ? carriesInput(call.arguments[0]) : effect === "add" && call.arguments.some(carriesInput);
  return receiver && grows && isGrowing(file, receiver) ? receiver : undefined;
}

function storeGrownByAssignment(
  file: File,
  assignment: NodeOf<"AssignmentExpression">,
  region: Node,
  carriesInput: CarriesInput,
): Node | undefined {
  const { left, right, operator } = assignment;
  const isAppended =
    operator === "+="
      ? carriesInput(right) && isText(file, assignment)
      : isJoinedTo(file, assignment, region, carriesInput);
  if (isAppended) return left;
  if (left.type !== "MemberExpression" || !left.computed) return undefined;
  return isNewKey(left.property, right, carriesInput) && isGrowing(file, left.object) ? left.object : undefined;
}

function isBoundBy(file: File, read: Node, input: Node): boolean {
  const binding = variableOf(file, read)?.defs[0]?.name;
  return (
    binding !== undefined &&
    (contains(input, binding) || (input.type === "Identifier" && isSamePlace(file, read, input)))
  );
}

function isNewKey(key: Node, value: Node, carriesInput: CarriesInput): boolean {
  return key.type === "UpdateExpression" || lastName(key) === "length"
    ? carriesInput(value)
    : carriesInput(key) && key.type !== "BinaryExpression";
}

function isGrowing(file: File, store: Node): boolean {
  if (isOfType(file, store, GROWING_TYPES)) return true;
  return typeOf(file, store).every(isUnresolved) && isChunkListName(placeOf(file, store)?.key ?? "");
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
  carriesInput: CarriesInput,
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
  return node.type === "CallExpression" && isJoinName(lastName(node.callee))
    ? spread([receiverOf(node) ?? null, ...node.arguments])
    : [];
}
