import {
  isLazyInitialisation,
  isMutation,
  operationsOn,
  operationsWithin,
} from "../../src/analysis/collections/index.js";
import { BINARY_TYPES, BUFFER_ALLOCATORS, isByteWriterName, isViewName } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  consumerOf,
  guardsOf,
  hasTypes,
  isNullish,
  remembered,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  assignedValues,
  branchesOf,
  calleeOf,
  callSitesOf,
  constantOf,
  declaredTypeOf,
  extendsOneOf,
  externalName,
  functionReturning,
  instanceAbove,
  isLongLived,
  isOfType,
  isPrivate,
  isPublic,
  isUnresolved,
  nameOf,
  originsOf,
  placeOf,
  regionsRunBy,
  returnsOf,
  storedValues,
  viewedBy,
  writesOf,
  writesWithin,
  type Place,
  type Type,
  type Write,
} from "../../src/analysis/values/index.js";

/** The private storage whose memory `value` shares. */
export const storageBehind = remembered((file, value: Node): readonly Place[] => {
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
      !fillsCache(file, write.node) &&
      !(
        isGrowth(write) &&
        write.value &&
        !storageBehind(file, write.value).includes(storage) &&
        !isNullish(write.value)
      ),
  );
}

export function isStillInUse(file: File, storage: Place, method: FunctionNode): boolean {
  if (isHandedOver(file, storage, method)) return false;
  return !isOnlyHeld(file, storage) || isCachedForOwner(file, storage, method);
}

/** What is computed once becomes the owner's state. A module that only loads bytes for others has no use for them. */
function isCachedForOwner(file: File, storage: Place, method: FunctionNode): boolean {
  const isOwners = instanceAbove(storage) !== undefined || callSitesOf(file, method).length > 0;
  return isOwners && writesOf(file, storage).some(({ node }) => fillsCache(file, node));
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
  return operationsOn(file, storage).some((one) => isMutation(one) || isByteWriterName(one.name));
}

/** A plain holder, which never does anything with the bytes but give them out. */
const isOnlyHeld = remembered(
  (file, storage: Place): boolean =>
    !storedValues(file, storage).some((value) => isAllocation(file, value)) &&
    operationsOn(file, storage).every(
      ({ effect, node }) =>
        effect === "replace" ||
        effect === "count" ||
        (effect === "escape" && (functionReturning(node) ?? consumerOf(node).type === "YieldExpression")),
    ),
  false,
);

function isAllocation(file: File, value: Node): boolean {
  return value.type === "CallExpression"
    ? BUFFER_ALLOCATORS.has(externalName(file, value.callee))
    : value.type === "NewExpression";
}

function fillsCache(file: File, write: Node): boolean {
  return write.type === "AssignmentExpression" && (write.operator !== "=" || isLazyInitialisation(file, write));
}
