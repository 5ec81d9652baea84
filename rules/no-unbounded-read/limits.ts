import { operationsWithin } from "../../src/analysis/collections/index.js";
import { CUTTING_METHODS, isAssertionName, isLimitCheckName, SIZE_MEMBERS } from "../../src/analysis/platform/index.js";
import type { Pump } from "../../src/analysis/streams/index.js";
import {
  bodyAround,
  closest,
  comparisonOf,
  comparisonsWithin,
  contains,
  explore,
  guardsOf,
  isEquality,
  isLoop,
  lastName,
  within,
  type Call,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import { calleeOf, constantOf, readsIn, regionsRunBy, resolved } from "../../src/analysis/values/index.js";
import { Consequences } from "./consequences.js";
import type { Keep } from "./keeping.js";
import { takesAll } from "./stores.js";
import { isPositionInInput, Trends } from "./trends.js";

/** Whether the pump stops, flushes or discards when what it keeps grows too large. */
export function isLimited(file: File, pump: Pump, keep: Keep): boolean {
  if (isKeptOnlyOnce(file, pump, keep)) return true;
  const regions = regionsRunBy(file, pump.region);
  if (regions.some((region) => isCutEachRound(file, region, keep, pump))) return true;
  const trends = new Trends(file, pump, keep);
  if (isCheckedByUnknownCode(file, pump, trends)) return true;
  const tests = regions.flatMap((region) => comparisonsWithin(file, region));
  const waits = tests.filter((test) => trends.awaitsAnnouncedLength(test));
  if (waits.length > 0 && tests.some((test) => capsAnnouncedLength(file, test, trends))) return true;
  // Waiting for a header, and cutting it off, only lead to the wait for as much as it announces.
  const framing = waits.length > 0 ? [...waits, ...trends.announcements()] : [];
  const consequences = new Consequences(file, pump, keep, framing);
  return tests.some((test) => {
    const whenLarge = waits.includes(test) ? undefined : trends.outcomeWhenLarge(test);
    return whenLarge !== undefined && consequences.endKeeping({ test, holds: whenLarge });
  });
}

function capsAnnouncedLength(file: File, test: NodeOf<"BinaryExpression">, trends: Trends): boolean {
  return [test.left, test.right].some((side) => {
    const bound = comparisonOf(side)?.other;
    if (!bound || isEquality(test) || !trends.isAnnounced(side) || trends.isAmount(side)) return false;
    return !trends.isAmount(bound) && !trends.isAnnounced(bound) && constantOf(file, bound) !== 0;
  });
}

/** A kept tail, or a store that starts afresh in every round. */
function isCutEachRound(file: File, region: Node, { place, node: keep }: Keep, pump: Pump): boolean {
  const runsEachRound = (node: Node): boolean =>
    region === pump.region &&
    guardsOf(node, region).length === 0 &&
    (isAtTopOf(region, node) || isBeside(keep, node)) &&
    !(region.type === "ForStatement" && region.init && contains(region.init, node));
  return operationsWithin(file, place, region).some((operation) => {
    const { effect, node, value } = operation;
    if (effect === "clear" || takesAll(file, operation)) return runsEachRound(node);
    if (effect !== "replace" || !value) return false;
    if (within(file, value, "CallExpression").some((call) => takesFixedPart(file, call))) return true;
    return node !== keep && readsIn(file, value).length === 0 && runsEachRound(node);
  });
}

function isAtTopOf(body: Node, node: Node): boolean {
  return bodyAround(node) === body && closest(node, isLoop) === closest(body, isLoop);
}

function isBeside(keep: Node, node: Node): boolean {
  return bodyAround(node) === bodyAround(keep) && closest(node, isLoop) === closest(keep, isLoop);
}

function takesFixedPart(file: File, call: Call): boolean {
  const [start, end] = call.arguments;
  if (!start || !CUTTING_METHODS.has(lastName(call.callee))) return false;
  const isFromEnd = (node: NodeOf<"UnaryExpression" | "BinaryExpression">): boolean =>
    node.operator === "-" && (node.type === "UnaryExpression" || SIZE_MEMBERS.has(lastName(node.left)));
  return (
    within(file, resolved(file, start), "UnaryExpression", "BinaryExpression").some(isFromEnd) ||
    (constantOf(file, start) === 0 && end !== undefined && !isPositionInInput(file, end))
  );
}

/** A running total handed to a function such as `assertWithinLimit`, which this file does not show. */
function isCheckedByUnknownCode(file: File, pump: Pump, trends: Trends): boolean {
  const isToldAmount = (call: Call): boolean =>
    call.arguments.some((one) => trends.isAmount(one) || trends.isStore(one));
  return within(file, pump.region, "CallExpression").some((call) => {
    const name = lastName(call.callee);
    return (isLimitCheckName(name) || (isAssertionName(name) && isToldAmount(call))) && !calleeOf(file, call);
  });
}

/** A search keeps what it has found, and leaves its loop. */
function isKeptOnlyOnce(file: File, { region }: Pump, { node }: Keep): boolean {
  if (!isLoop(region) || !contains(region, node) || bodyAround(node) !== bodyAround(region)) return false;
  return explore(file, { from: node })?.nodes.has(region) === false;
}
