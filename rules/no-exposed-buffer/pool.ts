import { argumentFor, CALL_DEPTH, callSitesOf, regionsRunBy } from "../../src/analysis/calls.js";
import { comparisonOf, guardsOf, isTested } from "../../src/analysis/conditions.js";
import { constantOf } from "../../src/analysis/constants.js";
import { textOf, type File } from "../../src/analysis/file.js";
import { nodesOf } from "../../src/analysis/nodes.js";
import { accessesNamed, writeTo } from "../../src/analysis/occurrences.js";
import { externalName, placeOf } from "../../src/analysis/places.js";
import { POOLED_BUFFER_MAKERS, POOLING_LIMIT } from "../../src/analysis/platform/binary.js";
import {
  accessOn,
  bodyAround,
  consumerOf,
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  withoutAwait,
  wrapped,
  type Call,
  type Member,
  type Node,
} from "../../src/analysis/syntax.js";
import { ingredientsOf, originsOf, resolved } from "../../src/analysis/values.js";
import { functionTaking, variableOf } from "../../src/analysis/variables.js";
import { isRawBuffer } from "../../src/analysis/views.js";

/** A use of a pooled `Buffer`'s `.buffer` that takes in more than the buffer's own bytes. */
export interface PoolLeak {
  readonly node: Node;
  readonly owner: Node;
}

export function* poolLeaksOf(file: File): Iterable<PoolLeak> {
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
    if (takesWholeBuffer(file, use.node) && isPooled(file, use.owner, 0) && !isGuarded(file, use)) yield use;
}

function readsOfBinding(file: File, binding: Node): Node[] {
  return (
    variableOf(file, binding)?.references.flatMap((reference) => (reference.init ? [] : [reference.identifier])) ?? []
  );
}

function isPooled(file: File, value: Node, depth: number): boolean {
  return (
    depth <= CALL_DEPTH &&
    originsOf(file, value).some((origin) => {
      if (origin.type !== "CallExpression") {
        const taker = functionTaking(placeOf(file, origin)?.variable);
        return (
          taker !== undefined &&
          callSitesOf(file, taker)
            .slice(0, 8)
            .some((call) => isPooled(file, argumentFor(file, origin, call) ?? call.callee, depth + 1))
        );
      }
      const maker = externalName(file, origin.callee);
      const [first, second] = origin.arguments;
      if (!POOLED_BUFFER_MAKERS.has(maker))
        return (
          /^(?:subarray|slice|fill)$/.test(lastName(origin.callee)) &&
          isPooled(file, receiverOf(origin) ?? origin.callee, depth + 1)
        );
      if (!first || maker === "Buffer.allocUnsafe")
        return Number(first && (constantOf(file, first) ?? 0)) < POOLING_LIMIT;
      return maker === "Buffer.from"
        ? !isRawBuffer(file, first) &&
            !/buffer$/i.test(
              lastName(withoutAwait(first).type === "CallExpression" ? (withoutAwait(first) as Call).callee : first),
            )
        : maker === "Buffer.concat" || !second;
    })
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
  return guardsOf(node).some(({ test }) =>
    regionsRunBy(file, resolved(file, test)).some((region) =>
      /byteOffset|buffer\.byteLength/.test(textOf(file, region)),
    ),
  );
}
