import { isNodeEmitter, registrationAt, type Registration } from "../../src/analysis/flow/index.js";
import { guardsAround, type Leak } from "../../src/analysis/obligations/index.js";
import { REF_MEMBERS } from "../../src/analysis/platform/index.js";
import {
  callsNamed,
  isReassigned,
  textOf,
  unwrap,
  variableOf,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  definitionsOf,
  isAbsent,
  isAlways,
  isForeign,
  isInConstructor,
  isSamePlace,
  livesWithProgram,
  placeOf,
  typeOf,
  writesOf,
} from "../../src/analysis/values/index.js";
import { replacement, type Suggestion } from "../../src/edits.js";
import { meansTheSameAt, releaseIn, teardownFor } from "../../src/leaks/index.js";
import { captureOf } from "./matching.js";
import { removerFor, type MessageId } from "./messages.js";
import type { Mismatch } from "./mismatch.js";

/** The edit that makes a removal match its addition. */
export function correctionOf(file: File, { slip, call, meantFor: [addition] }: Mismatch): Suggestion<MessageId>[] {
  if (slip === "new function") return [];
  if (slip === "capture") return sameCapture(file, addition, call);
  if (slip === "added again") {
    const text = removalText(file, call);
    return text ? replacement(file, call.call, text, "matchAddition") : [];
  }
  const [added, removed] = [addition[slip], call[slip]];
  const isSafe = added && removed && meansTheSameAt(file, added, removed) && isSteady(file, added);
  return isSafe ? replacement(file, removed, textOf(file, added), "matchAddition") : [];
}

function sameCapture(file: File, addition: Registration, { call, options }: Registration): Suggestion<MessageId>[] {
  const capture = captureOf(file, addition);
  if (capture === undefined || (typeof capture !== "boolean" && !meansTheSameAt(file, capture, call))) return [];
  const text = `{ capture: ${typeof capture === "boolean" ? String(capture) : textOf(file, capture)} }`;
  if (options) return replacement(file, options, text, "matchAddition");
  const last = file.source.getLastToken(call, (token) => token.range[1] < call.range[1] && token.value !== ",");
  return last
    ? [{ messageId: "matchAddition", data: { text }, fix: (fixer) => fixer.insertTextAfter(last, `, ${text}`) }]
    : [];
}

/** Writes the matching removal in the teardown. */
export function removalInTeardown(file: File, addition: Registration, leak: Leak): Suggestion<MessageId>[] {
  const teardown = teardownFor(file, leak);
  const code = removalText(file, addition);
  const parts = [addition.target, addition.event, addition.listener].filter((part) => part !== undefined);
  // The removal would not have the addition's guard, and the teardown may run before the start has.
  if (!teardown || !code || guardsAround(addition.call).length > 0 || !parts.every((part) => isSteady(file, part)))
    return [];
  return isSharedOnTarget(file, addition)
    ? []
    : releaseIn(file, leak, teardown, { code, parts, messageId: "addRemoval" });
}

/** An `EventTarget` holds one function once, so the first component to remove it would take it from the others. */
function isSharedOnTarget(file: File, { method, listener }: Registration): boolean {
  const place = listener && placeOf(file, listener);
  if (method !== "addEventListener" || !place) return false;
  const isMethod = definitionsOf(file, place).some(({ type }) => type === "MethodDefinition");
  const isBound = writesOf(file, place).some(({ node }) => node.type === "AssignmentExpression");
  return livesWithProgram(file, place) || (isMethod && !isBound);
}

/** The call that undoes `addition`, where its target is known to have the method. */
function removalText(file: File, addition: Registration): string | undefined {
  const { call, target, event, listener, options } = addition;
  const capture = captureOf(file, addition);
  const parts = [event, listener].filter((part) => part !== undefined);
  const callee = unwrap(call.callee);
  const isPlain =
    callee.type === "MemberExpression" &&
    callee.object === target &&
    call.arguments.length === parts.length + Number(!!options);
  if (!isPlain || typeof capture !== "boolean" || !hasRemover(file, addition, callee.object)) return undefined;
  // Node 20 ignores a bare `true` in `removeEventListener`.
  const values = [...parts.map((part) => textOf(file, part)), ...(capture ? ["{ capture: true }"] : [])];
  return `${textOf(file, callee.object)}${callee.optional ? "?." : "."}${removerFor(addition)}(${values.join(", ")})`;
}

function hasRemover(file: File, addition: Registration, target: Node): boolean {
  const remover = removerFor(addition);
  if (addition.method === "addEventListener" || addition.method === "$on" || isNodeEmitter(file, target)) return true;
  const isUsed = callsNamed(file, [remover]).some((call) =>
    isSamePlace(file, registrationAt(file, call)?.target ?? call, target),
  );
  return isUsed || isAlways(typeOf(file, target), (type) => type.member?.(remover) !== undefined);
}

/** Whether `node` has one value from the moment that its object is built. A ref is emptied before the clean-up runs. */
function isSteady(file: File, node: Node): boolean {
  if (node.type === "Literal" || node.type === "ThisExpression" || constantOf(file, node) !== undefined) return true;
  if (node.type === "Identifier") {
    const variable = variableOf(file, node);
    return !variable || !isReassigned(variable);
  }
  const place = placeOf(file, node);
  if (!place || node.type !== "MemberExpression") return false;
  const writes = writesOf(file, place);
  if (writes.some((write) => write.node.type === "AssignmentExpression" && !isInConstructor(file, write.node)))
    return false;
  if (isForeign(place)) return !REF_MEMBERS.has(place.key);
  const isOptional = typeOf(file, node).some(isAbsent);
  const isGiven = writes.length > 0 || definitionsOf(file, place).some(({ type }) => type !== "PropertyDefinition");
  return node.object.type === "ThisExpression" && isGiven && !isOptional;
}
