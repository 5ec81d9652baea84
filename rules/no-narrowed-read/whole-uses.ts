import { CONTENT_TESTS, isDataSinkName } from "../../src/analysis/platform/index.js";
import {
  comparisonOf,
  consumerOf,
  isOfKind,
  lastName,
  methodCallOn,
  passedTo,
  readsOfValue,
  wrapped,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { functionOf, isHandedOut, isSamePlace } from "../../src/analysis/values/index.js";

/** Whether all of a buffer becomes data. Looking at its first bytes, or comparing it with a signature, is not that. */
export function takesWhole(file: File, use: Node): boolean {
  const method = methodCallOn(use);
  if (method) return isWholeText(file, method, use) && !isOnlyExamined(file, method);
  const call = passedTo(use)?.call;
  if (!call) return isOfKind(consumerOf(use), "TemplateLiteral", "SpreadElement", "ArrayExpression", "ForOfStatement");
  // Further arguments may say how much of it counts, and an unknown function may want only a header.
  const last = call.arguments.findLast((argument) => !functionOf(file, argument));
  return last === wrapped(use) && isDataSinkName(lastName(call.callee)) && !isOnlyExamined(file, call);
}

export function isGivenAway(file: File, use: Node): boolean {
  return consumerOf(use).type === "YieldExpression" || isHandedOut(file, use);
}

function isWholeText(file: File, { callee, arguments: [, , end] }: Call, buffer: Node): boolean {
  const endsWithBuffer = end?.type === "MemberExpression" && isSamePlace(file, end.object, buffer);
  return lastName(callee) === "toString" && (!end || endsWithBuffer);
}

function isOnlyExamined(file: File, value: Node): boolean {
  return readsOfValue(file, value).every((use) => {
    const call = methodCallOn(use) ?? passedTo(use)?.call;
    return comparisonOf(use) !== undefined || (call !== undefined && CONTENT_TESTS.has(lastName(call.callee)));
  });
}
