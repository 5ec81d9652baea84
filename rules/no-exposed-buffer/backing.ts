import {
  BUFFER_PART_METHODS,
  isByteAccessorName,
  isOffsetName,
  isTypeTestName,
  VIEW_TYPES,
} from "../../src/analysis/platform/index.js";
import {
  accessOn,
  bodyAround,
  comparisonOf,
  consumerOf,
  factsOf,
  functionTaking,
  guardsOf,
  isEquality,
  isTested,
  lastName,
  methodCallOn,
  nodesOf,
  passedTo,
  readsOfBinding,
  readsOfValue,
  takenFrom,
  wrapped,
  type Condition,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  accessesNamed,
  childOf,
  externalName,
  ingredientsOf,
  isPublic,
  occurrencesWithin,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";
import { extentOf, type Extent } from "./extents.js";

/** A use of a view's `.buffer` that takes in more than the view's own bytes. */
export interface Overreach {
  readonly node: Node;
  readonly view: Node;
  readonly extent: Extent;
}

export function overreachesOf(file: File): Overreach[] {
  return usesOfBuffers(file).flatMap(({ node, view }) => {
    const extent = takesWholeBuffer(file, node, view) && extentOf(file, view);
    // Whoever moves a view to another thread must name its whole buffer.
    if (!extent || (extent === "part" && isTransferred(node)) || isGuarded(file, node)) return [];
    return { node, view, extent };
  });
}

/** Each use of `view.buffer`, also through `const raw = view.buffer` and `const { buffer } = view`. */
function usesOfBuffers(file: File): { node: Node; view: Node }[] {
  const accessed = accessesNamed(file, "buffer").flatMap((access) =>
    access.type === "MemberExpression" ? readsOfValue(file, access).map((node) => ({ node, view: access.object })) : [],
  );
  const destructured = nodesOf(file, "VariableDeclarator").flatMap(({ id, init: view }) => {
    const taken = takenFrom(id, "buffer");
    return taken && view ? readsOfBinding(file, taken).map((node) => ({ node, view })) : [];
  });
  return [...accessed, ...destructured];
}

function isOnlyAskedAbout(use: Node): boolean {
  const access = accessOn(use);
  if (access) return lastName(access) !== "slice";
  const call = passedTo(use)?.call;
  return call ? isTypeTestName(lastName(call.callee)) : isTested(use) || consumerOf(use).type === "BinaryExpression";
}

function takesWholeBuffer(file: File, use: Node, view: Node): boolean {
  if (writeTo(use) || isOnlyAskedAbout(use)) return false;
  const companions = companionsOf(use);
  const hasOffset = companions
    .flatMap((companion) => ingredientsOf(file, companion, bodyAround(use)))
    .some((part) => readsIn(file, part).some((read) => mayHoldOffset(file, read)));
  if (hasOffset) return companions.length < 2 && !isOnlyIndexed(file, use) && !isCutAgain(use);
  return !isOffsetAppliedLater(file, use, view);
}

/** `byteOffset`, or an offset that comes from out of sight. One that a caller elsewhere gives counts from the view's start. */
function mayHoldOffset(file: File, read: Node): boolean {
  const place = placeOf(file, read);
  const name = place?.key ?? lastName(read);
  const taker = functionTaking(place?.variable);
  return name === "byteOffset" || (isOffsetName(name) && !(taker && isPublic(file, taker)));
}

function isCutAgain(use: Node): boolean {
  const cut = methodCallOn(methodCallOn(use) ?? passedTo(use)?.call ?? use);
  return cut !== undefined && BUFFER_PART_METHODS.has(lastName(cut.callee));
}

/** What is handed over together with a buffer: the other arguments, properties or elements. */
function companionsOf(use: Node): Node[] {
  const call = methodCallOn(use) ?? passedTo(use)?.call;
  if (call) return call.arguments.filter((argument) => argument !== wrapped(use));
  const consumer = consumerOf(use);
  if (consumer.type === "Property") return consumer.parent.properties;
  return consumer.type === "ArrayExpression" ? consumer.elements.flatMap((element) => element ?? []) : [];
}

/** `new DataView(view.buffer, view.byteOffset)` starts at the right byte, and getters never ask where it ends. */
function isOnlyIndexed(file: File, use: Node): boolean {
  const call = passedTo(use)?.call;
  if (!call || externalName(file, call.callee) !== "DataView") return false;
  return readsOfValue(file, call).every((one) => isByteAccessorName(lastName(methodCallOn(one)?.callee ?? one)));
}

/** The whole buffer is taken first, and the view's offset then finds the bytes in it. */
function isOffsetAppliedLater(file: File, use: Node, view: Node): boolean {
  const call = methodCallOn(use) ?? passedTo(use)?.call;
  const isCutWithoutIt = call !== undefined && companionsOf(use).length > 0;
  const place = placeOf(file, view);
  if (isCutWithoutIt || !place) return false;
  const offsets = occurrencesWithin(file, childOf(place, "byteOffset"), bodyAround(use));
  return offsets.some((offset) => !comparisonOf(offset) && !isTested(offset) && !accompaniesBuffer(file, offset));
}

/** An offset that goes with another use of the buffer says nothing about this one. */
function accompaniesBuffer(file: File, offset: Node): boolean {
  const call = passedTo(offset)?.call;
  return call !== undefined && VIEW_TYPES.has(externalName(file, call.callee).replace(".from", ""));
}

function isTransferred(use: Node): boolean {
  const list = consumerOf(use);
  if (list.type !== "ArrayExpression") return false;
  const holder = consumerOf(list);
  return holder.type === "Property" ? lastName(holder.key).startsWith("transfer") : (passedTo(list)?.index ?? 0) > 0;
}

/** Whether the function looks at the offset, or compares the two lengths, and finds no sign of a larger buffer. */
function isGuarded(file: File, use: Node): boolean {
  const aboutLayout = guardsOf(use)
    .flatMap(factsOf)
    .filter(({ test }) =>
      regionsRunBy(file, resolved(file, test)).some((region) =>
        readsIn(file, region).some((read) => isLayout(placeOf(file, read))),
      ),
    );
  return aboutLayout.length > 0 && !aboutLayout.some(showsPart);
}

function isLayout(place: Place | undefined): boolean {
  return place?.key === "byteOffset" || (place?.key === "byteLength" && place.parent?.key === "buffer");
}

/** The lengths differ, or the offset is not 0. A remainder only asks about alignment. */
function showsPart({ test, holds }: Condition): boolean {
  if (!isEquality(test) || test.left.type === "BinaryExpression" || test.right.type === "BinaryExpression")
    return false;
  return test.operator.startsWith("!") === holds;
}
