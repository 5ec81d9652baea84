import { UNIT_READERS } from "../../src/analysis/platform/index.js";
import { dataListenersOf, isStream } from "../../src/analysis/streams/index.js";
import {
  bodyAround,
  callsNamed,
  canReach,
  closest,
  comparisonOf,
  consumerOf,
  contains,
  guardsOf,
  isComparison,
  isLoop,
  labelOf,
  lastName,
  leaves,
  lineOf,
  passedTo,
  receiverOf,
  statementOf,
  within,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { calleeOf, constantOf, originsOf, placeOf, writesWithin } from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { nameList, optionsSchema } from "../../src/options.js";
import { endTestOf, type Narrowing } from "./narrowings.js";
import { trailOf, type Sighting } from "./trail.js";

interface Options {
  readers: string[];
}

const messages = {
  neverEnds:
    "`{{narrowing}}` turns the end mark -1 into data, so the test on line {{line}} never sees the end. Test the value of `{{read}}` first, then narrow it.",
  endsEarly:
    "`{{narrowing}}` turns a 0xFF byte into -1, so the test on line {{line}} takes it for the end. Test the value of `{{read}}` first, then narrow it.",
  endKeptAsData:
    "`{{narrowing}}` is used before line {{line}} tests for the end, so the end mark is kept as data. Test the value of `{{read}}` first.",
  typeHidesEnd:
    "The type in `{{narrowing}}` hides the end mark -1, which the value can still be. Test the value of `{{read}}` first, then assert the type.",
  nullConverted:
    '`{{read}}` gives null when nothing is left, and `{{narrowing}}` then throws or gives the text "null". Test for null first, then convert.',
};

type MessageId = keyof typeof messages;

export default createRule<keyof typeof messages, Options>({
  name: "no-narrowed-read",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow narrowing the result of a read before testing it for the end",
      preset: "recommended",
    },
    messages,
    schema: [
      optionsSchema({ readers: nameList("Further functions and methods that return -1 at the end of their input.") }),
    ],
    defaultOptions: [{ readers: [] }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, { readers }: Options): Iterable<Finding<keyof typeof messages>> {
  const reported = new Set<Node>();
  for (const read of callsNamed(file, [...UNIT_READERS, ...readers])) {
    const trail = trailOf(file, read);
    for (const narrowing of new Set(trail.flatMap((sighting) => sighting.narrowing ?? []))) {
      const fault = !reported.has(narrowing.node) && faultOf(file, read, narrowing, trail);
      if (!fault) continue;
      reported.add(narrowing.node);
      const data = { read: labelOf(file, read), narrowing: labelOf(file, narrowing.node), line: lineOf(fault.test) };
      yield { node: narrowing.node, messageId: fault.messageId, data };
    }
  }
}

function faultOf(
  file: File,
  read: Call,
  narrowing: Narrowing,
  trail: readonly Sighting[],
): { messageId: MessageId; test: Node } | undefined {
  const isNullMarked = narrowing.kind === "stringified";
  if (isNullMarked && isFailureIgnored(narrowing.node)) return undefined;
  if (isNullMarked ? !isStreamRead(file, read) : neverGivesMinusOne(file, read)) return undefined;
  const isTest = ({ node }: Sighting): boolean => {
    const mark = endTestOf(file, node);
    return mark !== undefined && (mark === "null") === isNullMarked;
  };
  const original = trail.filter((sighting) => !sighting.narrowing);
  const narrowed = trail.filter((sighting) => sighting.narrowing === narrowing);
  // Any comparison of order, or with one value, may rule the end mark out just as well.
  const checks = original.filter((sighting) => isTest(sighting) || rulesOutEnd(sighting.node, narrowing.node));
  const checkNodes = new Set(checks.flatMap(({ node, site }) => [node, site]));
  const runsUnchecked = ({ node, site }: Sighting): boolean =>
    bodyAround(site) === bodyAround(read) && site === node
      ? node === read || contains(node, read) || canReach(file, read, node, (step) => checkNodes.has(step))
      : checks.length === 0;
  if (!narrowed.some((sighting) => sighting.node === narrowing.node && runsUnchecked(sighting))) return undefined;

  const late = narrowed.find((sighting) => isTest(sighting) && runsUnchecked(sighting));
  if (late && !isSignTest(file, late.node, narrowing))
    return { messageId: MESSAGE_BY_KIND[narrowing.kind], test: late.node };
  const test = original.find(isTest);
  if (!test)
    return isNullMarked && checks.length === 0 && isInReadableHandler(file, read)
      ? { messageId: "nullConverted", test: read }
      : undefined;
  const isUsed = narrowed.some(
    (use) => use.isUse && !comparisonOf(use.node) && isKept(file, use.node) && runsUnchecked(use),
  );
  const throwsOnNull = isNullMarked && isMethodCall(narrowing.node);
  if (narrowing.kind === "hidden" || (!isUsed && !throwsOnNull)) return undefined;
  return { messageId: isNullMarked ? "nullConverted" : "endKeptAsData", test: test.node };
}

const MESSAGE_BY_KIND = {
  lost: "neverEnds",
  forged: "endsEarly",
  hidden: "typeHidesEnd",
  stringified: "nullConverted",
} as const;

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

function isInReadableHandler(file: File, read: Node): boolean {
  return dataListenersOf(file).some(({ event, handler }) => event === "readable" && contains(handler, read));
}

function isStreamRead(file: File, read: Call): boolean {
  const receiver = receiverOf(read);
  return (
    lastName(read.callee) === "read" &&
    receiver !== undefined &&
    (isInReadableHandler(file, read) || isStream(file, receiver))
  );
}
