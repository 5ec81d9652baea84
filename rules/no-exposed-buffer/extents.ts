import {
  BUFFER_PART_METHODS,
  IN_PLACE_METHODS,
  isRawBufferName,
  NODE_BUFFER,
  POOLED_BUFFER_MAKERS,
  POOLING_LIMIT,
  RAW_BUFFERS,
  VIEW_TESTS,
  VIEW_TYPES,
} from "../../src/analysis/platform/index.js";
import {
  factsAt,
  functionTaking,
  isInvocation,
  lastName,
  passedTo,
  receiverOf,
  remembered,
  within,
  withoutAwait,
  type File,
  type Invocation,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  argumentFor,
  callSitesOf,
  constantOf,
  externalName,
  isAlways,
  isOfType,
  isPublic,
  isRawBuffer,
  isSamePlace,
  isUnresolved,
  optionOf,
  originsOf,
  placeOf,
  resolved,
  takesPart,
  typeOf,
} from "../../src/analysis/values/index.js";

/** Why a view may be shorter than its buffer: Node cut it from a `pool`, or it is a `part` that someone else took. */
export type Extent = "pool" | "part";

/** Nothing for a view that has a buffer to itself, or of which the file shows too little. */
export function extentOf(file: File, view: Node): Extent | undefined {
  const extent = extentOfValue(file, view);
  // Past a failed `Buffer.isBuffer`, the view is not one of those that came from the pool.
  return extent === "pool" && isShownToBeNoBuffer(file, view) ? undefined : extent;
}

const extentOfValue = remembered(
  (file, value: Node): Extent | undefined =>
    originsOf(file, value)
      .map((origin) => (isInvocation(origin) ? extentOfResult(file, origin) : extentOfParameter(file, origin)))
      .find(Boolean),
  undefined,
);

function extentOfParameter(file: File, use: Node): Extent | undefined {
  const place = placeOf(file, use);
  const taker = place?.root.node ? undefined : functionTaking(place?.root.variable);
  if (!taker) return undefined;
  // Callers elsewhere may pass any view, and most small buffers are pooled.
  const isOpen = isPublic(file, taker);
  if ((isOpen || passedTo(taker)) && isOfType(file, use, NODE_BUFFER)) return "pool";
  // A typed array inside an object, such as an image's `data`, usually has its buffer to itself.
  if (place?.parent) return undefined;
  if (isOpen && (isOfType(file, use, VIEW_TYPES) || isTestedAsView(file, use))) return "part";
  return callSitesOf(file, taker)
    .flatMap((call) => argumentFor(file, use, call) ?? [])
    .map((argument) => extentOfValue(file, argument))
    .find(Boolean);
}

function extentOfResult(file: File, call: Invocation): Extent | undefined {
  if (makesPooled(file, call)) return "pool";
  const receiver = call.type === "CallExpression" && receiverOf(call);
  const method = lastName(call.callee);
  if (!receiver) return undefined;
  if (IN_PLACE_METHODS.has(method)) return extentOfValue(file, receiver);
  if (!BUFFER_PART_METHODS.has(method)) return undefined;
  if (extentOfValue(file, receiver) === "pool") return "pool";
  return takesPart(file, call) && call.arguments.length > 0 ? "part" : undefined;
}

function makesPooled(file: File, { callee, arguments: [first, second] }: Invocation): boolean {
  const maker = externalName(file, callee);
  if (!first || !POOLED_BUFFER_MAKERS.has(maker)) return false;
  switch (maker) {
    case "Buffer.allocUnsafe":
      return Number(constantOf(file, first) ?? 0) < POOLING_LIMIT;
    case "fs.readFileSync":
      return !second || optionOf(file, second, "encoding") === null;
    case "Buffer":
      // Given a size, the old constructor allocates.
      return isAlways(typeOf(file, first), ({ name }) => name === "string" || name === "Array");
    case "Buffer.from":
      return !mayBeRawBuffer(file, first);
    default:
      return true;
  }
}

/** Given an `ArrayBuffer`, `Buffer.from` wraps it instead. Names count only where the type is not known. */
function mayBeRawBuffer(file: File, source: Node): boolean {
  if (isRawBuffer(file, source)) return true;
  const types = typeOf(file, source);
  if (!types.some(isUnresolved)) return types.some(({ name }) => RAW_BUFFERS.has(name));
  const made = withoutAwait(resolved(file, withoutAwait(source)));
  return [source, made.type === "CallExpression" ? made.callee : made].some((node) => isRawBufferName(lastName(node)));
}

/** Whether `use` runs only after `ArrayBuffer.isView` or `instanceof` may have accepted it. */
function isTestedAsView(file: File, use: Node): boolean {
  const accepts = (test: NodeOf<"CallExpression" | "BinaryExpression">): boolean =>
    test.type === "CallExpression"
      ? VIEW_TESTS.has(externalName(file, test.callee)) && isSamePlace(file, test.arguments[0] ?? test, use)
      : test.operator === "instanceof" &&
        VIEW_TYPES.has(externalName(file, test.right)) &&
        isSamePlace(file, test.left, use);
  return factsAt(use).some(
    ({ test, holds }) => holds && within(file, test, "CallExpression", "BinaryExpression").some(accepts),
  );
}

function isShownToBeNoBuffer(file: File, use: Node): boolean {
  return factsAt(use).some(
    ({ test, holds }) =>
      !holds && test.type === "CallExpression" && externalName(file, test.callee) === "Buffer.isBuffer",
  );
}
