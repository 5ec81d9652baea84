import {
  bodyAround,
  canReach,
  closest,
  comparisonOf,
  consumerOf,
  contains,
  guardsOf,
  isComparison,
  isLoop,
  leaves,
  passedTo,
  receiverOf,
  statementOf,
  within,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { calleeOf, constantOf, originsOf, placeOf, writesWithin } from "../../src/analysis/values/index.js";
import { endTestOf, type Narrowing } from "./narrowings.js";
import { isOftenNull, mayGiveNull } from "./nulls.js";
import type { Sighting } from "./trail.js";

/** What goes wrong with the end mark, and the test that it goes wrong at. */
export interface Fault {
  readonly effect: "neverEnds" | "endsEarly" | "endKeptAsData" | "typeHidesEnd" | "nullConverted";
  readonly test: Node;
}

const EFFECT_OF_LATE_TEST = {
  lost: "neverEnds",
  forged: "endsEarly",
  hidden: "typeHidesEnd",
  stringified: "nullConverted",
} as const;

export function faultOf(file: File, read: Call, narrowing: Narrowing, trail: readonly Sighting[]): Fault | undefined {
  const endsInNull = narrowing.kind === "stringified";
  const canSeeEnd = endsInNull
    ? mayGiveNull(file, read) && !isFailureIgnored(narrowing.node)
    : !neverGivesMinusOne(file, read);
  if (!canSeeEnd) return undefined;

  const isEndTest = ({ node }: Sighting): boolean => {
    const mark = endTestOf(file, node);
    return mark !== undefined && (mark === "null") === endsInNull;
  };
  const original = trail.filter((sighting) => !sighting.narrowing);
  const checks = original.filter((sighting) => isEndTest(sighting) || rulesOutEnd(sighting.node, narrowing.node));
  const unchecked = uncheckedAmong(
    file,
    read,
    checks,
    trail.filter((sighting) => sighting.narrowing === narrowing),
  );
  if (!unchecked.some(({ node }) => node === narrowing.node)) return undefined;

  const lateTest = unchecked.find(isEndTest)?.node;
  if (lateTest && !isSignTest(file, lateTest, narrowing))
    return { effect: EFFECT_OF_LATE_TEST[narrowing.kind], test: lateTest };

  const test = original.find(isEndTest)?.node;
  if (!test) {
    const isNeverTested = endsInNull && checks.length === 0 && isOftenNull(file, read);
    return isNeverTested ? { effect: "nullConverted", test: read } : undefined;
  }
  const isUsed = unchecked.some(({ isUse, node }) => isUse && !comparisonOf(node) && isKept(file, node));
  if (endsInNull) return isUsed || isMethodCall(narrowing.node) ? { effect: "nullConverted", test } : undefined;
  return isUsed && narrowing.kind !== "hidden" ? { effect: "endKeptAsData", test } : undefined;
}

/** The sightings that can be reached from `read` without passing one of `checks`. */
function uncheckedAmong(file: File, read: Call, checks: readonly Sighting[], sightings: Sighting[]): Sighting[] {
  const checkNodes = new Set(checks.flatMap(({ node, site }) => [node, site]));
  return sightings.filter(({ node, site }) => {
    if (site !== node || bodyAround(site) !== bodyAround(read)) return checks.length === 0;
    return contains(node, read) || canReach(file, read, node, (step) => checkNodes.has(step));
  });
}

function isKept(file: File, use: Node): boolean {
  // Leaving `for (…; i++)` stops `i` short of the slot that was written last.
  const target = use.type === "AssignmentExpression" ? use.left : use;
  const loop = closest(use, isLoop);
  const step = loop?.type === "ForStatement" && loop.init?.type !== "VariableDeclaration" && loop.update;
  if (step && target.type === "MemberExpression" && writesWithin(file, placeOf(file, target.property), step).length > 0)
    return false;
  return (
    consumerOf(use).type !== "ExpressionStatement" ||
    (use.type === "AssignmentExpression" && (use.operator === "+=" || use.left.type === "MemberExpression"))
  );
}

/** `x.toString()` throws on null, where `String(x)` does not. */
function isMethodCall(conversion: Node): boolean {
  return conversion.type === "CallExpression" && receiverOf(conversion) !== undefined;
}

/** `.toString()` in a `try` with an empty `catch` uses the throw as its test for null. */
function isFailureIgnored(conversion: Node): boolean {
  const guarded = closest(conversion, (ancestor) => ancestor.type === "TryStatement");
  return isMethodCall(conversion) && guarded?.handler?.body.body.length === 0 && contains(guarded.block, conversion);
}

/** Any comparison that guards the narrowing may rule the end mark out as well as a test for it does. */
function rulesOutEnd(value: Node, narrowing: Node): boolean {
  const consumer = consumerOf(value);
  const isCompared =
    isComparison(consumer) ||
    consumer.type === "SwitchStatement" ||
    consumer.type === "UnaryExpression" ||
    passedTo(value) !== undefined;
  return isCompared && !contains(narrowing, value) && guardsOf(narrowing).some(({ test }) => contains(test, value));
}

/** `byte < 0` asks for the sign, not for the end, unless it ends a loop. */
function isSignTest(file: File, value: Node, { kind }: Narrowing): boolean {
  if (kind !== "forged" || endTestOf(file, value) !== "negative") return false;
  const statement = statementOf(value);
  return (
    !isLoop(statement) &&
    !(statement.type === "IfStatement" && leaves(statement.consequent) && closest(statement, isLoop))
  );
}

function neverGivesMinusOne(file: File, read: Call): boolean {
  const callee = calleeOf(file, read);
  if (!callee) return false;
  const mayBeEnd = (value: Node): boolean =>
    constantOf(file, value) === -1 || value.type === "CallExpression" || value.type === "Identifier";
  return within(file, callee, "ThrowStatement").length > 0
    ? !originsOf(file, read).some((value) => constantOf(file, value) === -1)
    : !originsOf(file, read).some(mayBeEnd);
}
