import { isMutation, operationsOn } from "../../src/analysis/collections/index.js";
import {
  BINARY_TYPES,
  isCopyChoiceName,
  isReadOnlyTypeName,
  isViewName,
  NARROWING_UTILITY_TYPES,
  signsOfTypes,
} from "../../src/analysis/platform/index.js";
import {
  contains,
  FUNCTIONS,
  functionTaking,
  guardsOf,
  hasTypes,
  lastName,
  mentions,
  nodesOf,
  ownNodes,
  variableOf,
  within,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  annotatedType,
  branchesOf,
  CALL_DEPTH,
  externalName,
  isAlways,
  isPrimitive,
  isPublic,
  nameOf,
  placeOf,
  readsIn,
  resolved,
  returnsOf,
  type Place,
} from "../../src/analysis/values/index.js";
import { isStillInUse, storageBehind } from "./storage.js";

/** Private binary storage that a public function's result reaches. */
export interface Exposure {
  /** The part of the result that shares the storage. */
  readonly node: Node;
  readonly storage: Place;
  readonly method: FunctionNode;
}

const SIGNS_OF_BINARY = signsOfTypes(BINARY_TYPES);

export function exposuresOf(file: File): Exposure[] {
  // Most files handle no bytes at all. Where the checker could show some, a name is taken as the sign.
  if (!mentions(file, SIGNS_OF_BINARY) && !(hasTypes(file) && mentions(file, /buffer|bytes/i))) return [];
  return nodesOf(file, ...FUNCTIONS).flatMap((method) => {
    const results = resultsOf(file, method);
    if (results.length === 0 || hasSafeResult(file, method)) return [];
    if (!isPublic(file, method) || isViewName(nameOf(file, method))) return [];
    return results.flatMap((result) => exposureIn(file, result, method) ?? []);
  });
}

function resultsOf(file: File, method: FunctionNode): Node[] {
  const yields = method.generator ? ownNodes(file, method, "YieldExpression") : [];
  return [...returnsOf(file, method), ...yields.flatMap(({ argument }) => argument ?? [])];
}

function exposureIn(file: File, result: Node, method: FunctionNode): Exposure | undefined {
  for (const part of partsOf(file, result, method)) {
    const storage = storageBehind(file, part).find((one) => isStillInUse(file, one, method));
    if (storage && !isAskedFor(file, result)) return { node: contains(result, part) ? part : result, storage, method };
  }
  return undefined;
}

/** A view that the caller opts into, as with `{ copy: false }`. */
function isAskedFor(file: File, result: Node): boolean {
  return guardsOf(result).some(({ test }) =>
    readsIn(file, test).some(
      (read) => isCopyChoiceName(lastName(read)) && functionTaking(placeOf(file, read)?.root.variable),
    ),
  );
}

function hasSafeResult(file: File, { returnType }: FunctionNode): boolean {
  if (!returnType) return false;
  const declared = returnType.typeAnnotation;
  const alias = declared.type === "TSTypeReference" ? variableOf(file, declared.typeName)?.defs[0]?.node : undefined;
  if (forbidsWriting(file, returnType) || (alias && forbidsWriting(file, alias))) return true;
  return isAlways(annotatedType(file, returnType), isPrimitive);
}

function forbidsWriting(file: File, annotation: Node): boolean {
  return within(file, annotation, "TSTypeReference", "TSIndexSignature").some((part) => {
    if (part.type === "TSIndexSignature") return part.readonly;
    return isReadOnlyTypeName(lastName(part.typeName)) || NARROWING_UTILITY_TYPES.has(lastName(part.typeName));
  });
}

/** The values that a result hands out: itself, or what its literals and promises hold. */
function partsOf(file: File, result: Node, method: Node, depth = 0): Node[] {
  if (depth > CALL_DEPTH) return [];
  const inner = (parts: (Node | null | undefined)[]): Node[] =>
    parts.flatMap((part) => (part ? partsOf(file, part, method, depth + 1) : []));
  return branchesOf(result).flatMap((branch) => {
    const value = resolved(file, branch);
    const node = contains(method, value) ? value : branch;
    if (node.type === "ObjectExpression")
      return inner([
        ...node.properties.map((one) => (one.type === "Property" ? one.value : undefined)),
        ...valuesPutIn(file, branch),
      ]);
    if (node.type === "ArrayExpression") return inner([...node.elements, ...valuesPutIn(file, branch)]);
    const callee = node.type === "CallExpression" ? externalName(file, node.callee) : "";
    const isPassedOn = callee === "Promise.resolve" || callee === "Object.freeze";
    return isPassedOn && node.type === "CallExpression" ? inner(node.arguments) : branch;
  });
}

/** What is pushed or stored into the variable that holds a result. */
function valuesPutIn(file: File, holder: Node): Node[] {
  const place = placeOf(file, holder);
  const operations = place ? operationsOn(file, place) : [];
  return operations.filter((one) => isMutation(one) && one.site === one.node).flatMap(({ value }) => value ?? []);
}
