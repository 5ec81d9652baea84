import { NODE_BUFFER, POOLED_BUFFER_MAKERS, POOLING_LIMIT } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  bodyAround,
  comparisonOf,
  consumerOf,
  factsOf,
  functionTaking,
  guardsOf,
  hasTypes,
  isTested,
  lastName,
  mentions,
  methodCallOn,
  nodesOf,
  passedTo,
  receiverOf,
  remembered,
  textOf,
  variableOf,
  withoutAwait,
  wrapped,
  type Call,
  type File,
  type Member,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  accessesNamed,
  argumentFor,
  callSitesOf,
  constantOf,
  externalName,
  ingredientsOf,
  isOfType,
  isPublic,
  isRawBuffer,
  originsOf,
  placeOf,
  readsIn,
  regionsRunBy,
  resolved,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";

/** A use of a pooled `Buffer`'s `.buffer` that takes in more than the buffer's own bytes. */
export interface PoolLeak {
  readonly node: Node;
  readonly owner: Node;
}

export function* poolLeaksOf(file: File): Iterable<PoolLeak> {
  if (!hasTypes(file) && !mentions(file, /\bBuffer\b|readFileSync/)) return;
  const uses = accessesNamed(file, "buffer").flatMap((access) => {
    const alias = consumerOf(access);
    const owner = (access as Member).object;
    return (alias.type === "VariableDeclarator" ? readsOfBinding(file, alias.id) : [access]).map((node) => ({
      node,
      owner,
    }));
  });
  for (const { id, init } of nodesOf(file, "VariableDeclarator")) {
    const taken =
      id.type === "ObjectPattern" &&
      id.properties.find((property) => property.type === "Property" && lastName(property.key) === "buffer");
    if (taken && taken.value && init)
      uses.push(...readsOfBinding(file, taken.value).map((node) => ({ node, owner: init })));
  }
  for (const use of uses)
    if (takesWholeBuffer(file, use.node) && isPooled(file, use.owner) && !isGuarded(file, use)) yield use;
}

function readsOfBinding(file: File, binding: Node): Node[] {
  return (
    variableOf(file, binding)?.references.flatMap((reference) => (reference.init ? [] : [reference.identifier])) ?? []
  );
}

const isPooled = remembered(
  (file, value: Node): boolean =>
    originsOf(file, value).some((origin) => {
      if (origin.type === "CallExpression") return makesPooled(file, origin);
      const taker = functionTaking(placeOf(file, origin)?.variable);
      // Callers elsewhere may pass any buffer, and most small ones are pooled.
      if (taker && (isPublic(file, taker) || passedTo(taker)) && isOfType(file, origin, NODE_BUFFER)) return true;
      const calls = taker ? callSitesOf(file, taker) : [];
      return calls.some((call) => isPooled(file, argumentFor(file, origin, call) ?? call.callee));
    }),
  false,
);

function makesPooled(file: File, call: Call): boolean {
  const maker = externalName(file, call.callee);
  const [first, second] = call.arguments;
  if (!POOLED_BUFFER_MAKERS.has(maker) || !first) {
    const receiver = /^(?:subarray|slice|fill)$/.test(lastName(call.callee)) && receiverOf(call);
    return !!receiver && isPooled(file, receiver);
  }
  if (maker === "Buffer.allocUnsafe") return Number(constantOf(file, first) ?? 0) < POOLING_LIMIT;
  if (maker !== "Buffer.from") return maker === "Buffer.concat" || !second;
  // Given an `ArrayBuffer`, `Buffer.from` wraps it instead.
  const source = resolved(file, withoutAwait(first));
  const made = withoutAwait(source);
  return (
    !isRawBuffer(file, first) &&
    ![first, made.type === "CallExpression" ? made.callee : made].some((node) =>
      /^buffer$|arrayBuffer$/i.test(lastName(node)),
    )
  );
}

function takesWholeBuffer(file: File, use: Node): boolean {
  if (writeTo(use) || comparisonOf(use) || isTested(use)) return false;
  const consumer = consumerOf(use);
  const access = accessOn(use);
  if (consumer.type === "BinaryExpression" || (access && lastName(access) !== "slice")) return false;
  const call = methodCallOn(use) ?? passedTo(use)?.call;
  const list = call
    ? (call.arguments as Node[]).filter((argument) => argument !== wrapped(use))
    : consumer.type === "Property"
      ? consumer.parent.properties
      : consumer.type === "ArrayExpression"
        ? consumer.elements
        : [];
  const beside = list.flatMap((part) => (part ? ingredientsOf(file, part, bodyAround(use)) : []));
  const hasOffset = beside.some((part) => /\b(?:byteOffset|offset)\b/.test(textOf(file, part)));
  return !hasOffset || list.length < 2;
}

/** Whether the function looks at the offset, or compares the two lengths, before it trusts `.buffer`. */
function isGuarded(file: File, { node }: PoolLeak): boolean {
  const guards = guardsOf(node);
  const isOtherView = guards
    .flatMap(factsOf)
    .some(
      ({ test, holds }) =>
        !holds && test.type === "CallExpression" && externalName(file, test.callee) === "Buffer.isBuffer",
    );
  return (
    isOtherView ||
    guards.some(({ test }) =>
      regionsRunBy(file, resolved(file, test)).some((region) =>
        readsIn(file, region).some((read) => isLayoutRead(placeOf(file, read))),
      ),
    )
  );
}

function isLayoutRead(place: Place | undefined): boolean {
  return place?.key === "byteOffset" || (place?.key === "byteLength" && place.parent?.key === "buffer");
}
