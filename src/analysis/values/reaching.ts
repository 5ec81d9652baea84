import {
  append,
  bodyAround,
  canRunWithout,
  explore,
  functionTaking,
  remembered,
  type File,
  type Node,
} from "../syntax/index.js";
import { occurrencesOf, writesOf, writeTo, type Write } from "./occurrences.js";
import { placeOf, type Place } from "./places.js";

/** A variable written more often than this is not followed: each write costs one search. */
const MAX_WRITES = 32;

function isRead(occurrence: Node): boolean {
  const write = writeTo(occurrence)?.node;
  return (
    !write || write.type === "UpdateExpression" || (write.type === "AssignmentExpression" && write.operator !== "=")
  );
}

const writeNodesOf = remembered(
  (file, place: Place) => new Set(writesOf(file, place).map(({ node }) => node)),
  new Set<Node>(),
);

/** The reads of `place` that can see what `write` stored. Those in other functions always can. */
export function readsAfter(file: File, write: Node, place: Place): Node[] {
  const writes = writeNodesOf(file, place);
  if (writes.size > MAX_WRITES) return [];
  const reads = occurrencesOf(file, place).filter(isRead);
  if (writes.size === 1 && !place.parent) return reads;
  const reached = explore(file, { from: write, avoiding: (node) => writes.has(node), mayThrow: () => true })?.nodes;
  const body = bodyAround(write);
  return reads.filter((read) => reached?.has(read) || bodyAround(read) !== body);
}

const writesByRead = remembered((file, place: Place): ReadonlyMap<Node, Write[]> => {
  const reaching = new Map<Node, Write[]>();
  for (const write of writesOf(file, place)) {
    for (const read of readsAfter(file, write.node, place)) append(reaching, read, write);
  }
  return reaching;
}, new Map());

/** The writes whose value the variable `read` may hold. A parameter's first value is a write with no value. */
export function writesReaching(file: File, read: Node): readonly Write[] {
  const place = placeOf(file, read);
  if (!place) return [];
  const writes = writesOf(file, place);
  if (!place.node && functionTaking(place.variable)) {
    if (writes.length === 0 || canRunWithout(file, read, (node) => writeNodesOf(file, place).has(node)))
      return [{ node: read, value: undefined }];
  } else if (writes.length === 1) return writes;
  return writesByRead(file, place).get(read) ?? [];
}
