import {
  isLazyInitialisation,
  isMutation,
  operationsOn,
  operationsWithin,
} from "../../src/analysis/collections/index.js";
import { BINARY_TYPES, nameWith } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  consumerOf,
  contains,
  FUNCTIONS,
  functionTaking,
  guardsOf,
  hasTypes,
  isNullish,
  lastName,
  mentions,
  nodesOf,
  ownNodes,
  remembered,
  textOf,
  variableOf,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  annotatedType,
  assignedValues,
  branchesOf,
  CALL_DEPTH,
  calleeOf,
  constantOf,
  declaredTypeOf,
  extendsOneOf,
  externalName,
  functionReturning,
  isAlways,
  isLongLived,
  isOfType,
  isPrimitive,
  isPrivate,
  isPublic,
  isUnresolved,
  nameOf,
  originsOf,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  returnsOf,
  storedValues,
  viewedBy,
  writesWithin,
  type Place,
  type Type,
  type Write,
} from "../../src/analysis/values/index.js";

/** Private binary storage that a function's result reaches. */
export interface Exposure {
  /** The part of the result that shares the storage. */
  readonly node: Node;
  readonly storage: Place;
}

const isViewName = nameWith("view|peek|subarray|shared|unsafe\\w*|borrow|alloc\\w*|reserve|mutable|no copy|zero copy");
const READ_ONLY_TYPE = /\b(?:Readonly\w*|ArrayLike|Iterable|DeepReadonly|Immutable\w*)\b/;

export function* exposuresOf(file: File): Iterable<Exposure & { method: FunctionNode }> {
  if (!mentionsBinary(file)) return;
  for (const method of nodesOf(file, ...FUNCTIONS)) {
    const results = [
      ...returnsOf(file, method),
      ...(method.generator ? ownNodes(file, method, "YieldExpression").flatMap(({ argument }) => argument ?? []) : []),
    ];
    if (
      results.length === 0 ||
      hasSafeResult(file, method) ||
      !isPublic(file, method) ||
      isViewName(nameOf(file, method))
    )
      continue;
    for (const result of results) {
      const exposure = partsOf(file, result, method)
        .flatMap((node) => storageBehind(file, node).map((storage) => ({ node, storage })))
        .find(({ storage }) => isStillInUse(file, storage, method));
      if (exposure && !isAskedFor(file, result))
        yield { ...exposure, node: contains(result, exposure.node) ? exposure.node : result, method };
    }
  }
}

const isCopyChoiceName = nameWith("copy|clone|view|shared|unsafe");

/** A view that the caller opts into, as with `{ copy: false }`. */
function isAskedFor(file: File, result: Node): boolean {
  return guardsOf(result).some(({ test }) =>
    readsIn(file, test).some(
      (read) => isCopyChoiceName(lastName(read)) && functionTaking(placeOf(file, read)?.root.variable),
    ),
  );
}

/** Most files handle no bytes at all, and are spared the search. */
function mentionsBinary(file: File): boolean {
  return (
    mentions(file, /(?:\d|Clamped)Array|ArrayBuffer|DataView|\bBuffer\b|["'](?:node:)?crypto["']/) ||
    (hasTypes(file) && mentions(file, /[Bb]uffer|[Bb]ytes/))
  );
}

function hasSafeResult(file: File, { returnType }: FunctionNode): boolean {
  if (!returnType) return false;
  const declared = returnType.typeAnnotation;
  const alias = declared.type === "TSTypeReference" ? variableOf(file, declared.typeName)?.defs[0]?.node : undefined;
  const isReadOnly =
    READ_ONLY_TYPE.test(textOf(file, returnType)) ||
    (alias !== undefined && /\breadonly \[|= (?:Readonly|Omit|Pick)/.test(textOf(file, alias)));
  return isReadOnly || isAlways(annotatedType(file, returnType), isPrimitive);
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
    return node.type === "CallExpression" &&
      /^(?:Promise\.resolve|Object\.freeze)$/.test(externalName(file, node.callee))
      ? inner(node.arguments)
      : branch;
  });
}

/** What is pushed or stored into the variable that holds a result. */
function valuesPutIn(file: File, holder: Node): Node[] {
  const place = placeOf(file, holder);
  const operations = place ? operationsOn(file, place) : [];
  return operations.filter((one) => isMutation(one) && one.site === one.node).flatMap(({ value }) => value ?? []);
}

const storageBehind = remembered((file, value: Node): readonly Place[] => {
  const behind = (nodes: readonly Node[]): Place[] => nodes.flatMap((node) => storageBehind(file, node));
  const places = branchesOf(value).flatMap((node) => {
    const viewed = viewedBy(file, node);
    if (viewed) return behind([viewed]);
    const callee = node.type === "CallExpression" && calleeOf(file, node);
    if (callee) return storageReturnedBy(file, callee);
    const place = placeOf(file, node);
    if (!place || place.isElement) return [];
    if (!declaredTypeOf(file, node).some((type) => mayBeBinary(file, type))) return [];
    if (!isLongLived(file, place)) return place.parent ? [] : behind(assignedValues(file, node));
    return isPrivate(file, place) && isOwnStorage(file, place) && isOfType(file, node, BINARY_TYPES) ? [place] : [];
  });
  return [...new Set(places)];
}, []);

function mayBeBinary(file: File, type: Type): boolean {
  return extendsOneOf(type, BINARY_TYPES) || type.category === "parameter" || (isUnresolved(type) && hasTypes(file));
}

const storageReturnedBy = remembered((file, helper: FunctionNode): readonly Place[] => {
  // A public helper gets its own finding, and a caller of it adds nothing.
  if (isPublic(file, helper) && !isViewName(nameOf(file, helper))) return [];
  return returnsOf(file, helper)
    .flatMap((result) => storageBehind(file, result))
    .filter((storage) => !isHandedOver(file, storage, helper));
}, []);

/** Whether the function that gives the storage away also puts other storage in its place. */
function isHandedOver(file: File, storage: Place, method: Node): boolean {
  const replacements = regionsRunBy(file, method).flatMap((region) =>
    writesWithin(file, storage, region).filter(({ node }) => node.type === "AssignmentExpression"),
  );
  // Growing copies the old contents, and the owner then goes on with the larger array.
  const isGrowth = ({ node }: Write): boolean =>
    guardsOf(node).length > 0 &&
    operationsWithin(file, storage, bodyAround(node)).some(({ effect }) => effect === "count");
  return replacements.some(
    (write) =>
      !isLazyInitialisation(file, write.node) &&
      !(
        isGrowth(write) &&
        write.value &&
        !storageBehind(file, write.value).includes(storage) &&
        !isNullish(write.value)
      ),
  );
}

function isStillInUse(file: File, storage: Place, method: Node): boolean {
  return !isHandedOver(file, storage, method) && !isOnlyHeld(file, storage);
}

/** Storage that came from the caller, and that its holder only reads, is the caller's own. */
const isOwnStorage = remembered(
  (file, storage: Place): boolean =>
    storedValues(file, storage).some((value) => isAllocated(file, value)) || isWrittenInto(file, storage),
  false,
);

const isAllocated = remembered(
  (file, value: Node): boolean =>
    originsOf(file, value).some((origin) => {
      const viewed = viewedBy(file, origin);
      if (viewed) return isAllocated(file, viewed);
      return (
        (origin.type === "NewExpression" || origin.type === "CallExpression") &&
        constantOf(file, origin.arguments[0] ?? origin) !== 0
      );
    }),
  false,
);

function isWrittenInto(file: File, storage: Place): boolean {
  return operationsOn(file, storage).some((one) => isMutation(one) || /^(?:write|set)/.test(one.name));
}

/** A plain holder, which never does anything with the bytes but give them out. */
const isOnlyHeld = remembered(
  (file, storage: Place): boolean =>
    !storedValues(file, storage).some(
      (value) =>
        value.type === "NewExpression" ||
        externalName(file, value.type === "CallExpression" ? value.callee : value).startsWith("Buffer.alloc"),
    ) &&
    operationsOn(file, storage).every(
      ({ effect, node }) =>
        effect === "replace" ||
        effect === "count" ||
        (effect === "escape" && (functionReturning(node) ?? consumerOf(node).type === "YieldExpression")),
    ),
  false,
);
