import { BYTE_READERS, TEXT_NORMALISERS } from "../../src/analysis/platform/index.js";
import {
  consumerOf,
  lastName,
  methodCallOn,
  wrapped,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  callSitesOf,
  functionReturning,
  occurrencesOf,
  parameterFor,
  placeOf,
  readsAfter,
  writesOf,
} from "../../src/analysis/values/index.js";
import { narrowingOf, type Narrowing } from "./narrowings.js";

/** One expression that has the value of a read, as read or after a narrowing. */
export interface Sighting {
  readonly node: Node;
  readonly narrowing: Narrowing | undefined;
  /** The same node or, inside a helper that the value was passed to, the call. */
  readonly site: Node;
  /** Whether the value ends here, rather than flowing on. */
  readonly isUse: boolean;
}

const MAX_SIGHTINGS = 400;

/** Everywhere that the value of `read` goes: through variables, fields, arguments and results. */
export function trailOf(file: File, read: Call): Sighting[] {
  const width = BYTE_READERS.has(lastName(read.callee)) ? 8 : 16;
  const trail: Sighting[] = [];
  const seen = new Map<Narrowing | undefined, Set<Node>>();
  const pending: { node: Node; narrowing?: Narrowing; call?: Node }[] = [{ node: read }];
  for (let next = pending.pop(); next && trail.length < MAX_SIGHTINGS; next = pending.pop()) {
    const { node, narrowing, call } = next;
    const visited = seen.get(narrowing) ?? new Set();
    if (visited.has(node)) continue;
    seen.set(narrowing, visited.add(node));
    const found = narrowing ? undefined : narrowingOf(file, node, width);
    const parameter = parameterFor(file, node);
    const onward = found
      ? [found.node, ...storedBy(file, found.node)]
      : parameter
        ? parameterReads(file, parameter)
        : carriersOf(file, node);
    for (const carrier of onward) {
      // The value of `array[i] = read()` is still the value that was read.
      const isUnchanged =
        found?.node === carrier && carrier.type === "AssignmentExpression" && carrier.operator === "=";
      pending.push({
        node: carrier,
        narrowing: isUnchanged ? undefined : (found ?? narrowing),
        call: call ?? (parameter && consumerOf(node)),
      });
    }
    trail.push({ node, narrowing, site: call ?? node, isUse: onward.length === 0 });
    if (found?.node.type === "AssignmentExpression" && found.node.operator === "=")
      trail.push({ node: found.node, narrowing: found, site: call ?? found.node, isUse: true });
  }
  return trail;
}

function parameterReads(file: File, parameter: Node): readonly Node[] {
  const place = placeOf(file, parameter);
  return place ? occurrencesOf(file, place) : [];
}

function storedBy(file: File, write: Node): Node[] {
  const target =
    write.type === "AssignmentExpression" ? write.left : write.type === "VariableDeclarator" ? write.id : undefined;
  const place = target && placeOf(file, target);
  if (!place) return [];
  // The declaration of an alias is no write: its reads are among those of the place that it stands for.
  return writesOf(file, place).some(({ node }) => node === write) ? readsAfter(file, write, place) : [];
}

/** The expressions that have the same value as `node` because of how it is used. */
function carriersOf(file: File, node: Node): readonly Node[] {
  const { parent } = node;
  if (!parent) return [];
  const method = functionReturning(node);
  if (wrapped(node) !== node || parent.type === "AwaitExpression") return [parent];
  if (method) return callSitesOf(file, method);
  switch (parent.type) {
    case "VariableDeclarator":
      return storedBy(file, parent);
    case "AssignmentExpression":
      return parent.operator === "=" && parent.right === node ? [parent, ...storedBy(file, parent)] : [];
    case "BinaryExpression":
      return parent.operator === "|" || (parent.operator === "%" && parent.left === node) ? [parent] : [];
    case "ConditionalExpression":
      return parent.test === node ? [] : [parent];
    case "MemberExpression": {
      const call = methodCallOn(node);
      return call && TEXT_NORMALISERS.has(lastName(parent)) ? [call] : [];
    }
    default:
      return [];
  }
}
