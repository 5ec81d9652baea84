import { isNodeEmitter, registrationAt, type Registration } from "../../src/analysis/flow/index.js";
import { guardsAround, type Leak } from "../../src/analysis/obligations/index.js";
import { callsNamed, textOf, unwrap, type File, type Node } from "../../src/analysis/syntax/index.js";
import { isAlways, isInConstructor, isSamePlace, placeOf, typeOf, writesOf } from "../../src/analysis/values/index.js";
import { replacement, type Suggestion } from "../../src/edits.js";
import { meansTheSameAt, releaseAtTopOf, teardownFor } from "../../src/leaks/index.js";
import { captureOf } from "./matching.js";
import { removerFor, type MessageId } from "./messages.js";
import type { Mismatch } from "./mismatch.js";

/** The edit that makes a removal match its addition. */
export function correctionOf(file: File, { slip, call, meantFor: [addition] }: Mismatch): Suggestion<MessageId>[] {
  if (slip === "new function" || !addition) return [];
  if (slip === "capture") return sameCapture(file, addition, call);
  if (slip === "added again") {
    const text = removalText(file, call);
    return text ? replacement(file, call.call, text, "matchAddition") : [];
  }
  const [added, removed] = [addition[slip], call[slip]];
  const isSafe = added && removed && meansTheSameAt(file, added, removed) && isAlwaysSet(file, added);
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

/** Writes the matching removal at the top of the teardown. */
export function removalInTeardown(file: File, addition: Registration, leak: Leak): Suggestion<MessageId>[] {
  const teardown = teardownFor(file, leak);
  const text = removalText(file, addition);
  const parts = [addition.target, addition.event, addition.listener].filter((part) => part !== undefined);
  // The removal would not have the addition's guard, and the teardown may run before the start has.
  if (!teardown || !text || guardsAround(addition.call).length > 0 || !parts.every((part) => isAlwaysSet(file, part)))
    return [];
  return releaseAtTopOf(file, teardown, `${text};`, parts).map((suggestion) => ({
    ...suggestion,
    messageId: "addRemoval",
  }));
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

/** Whether each field on the way to `node` has its value from the moment that its object is built. */
function isAlwaysSet(file: File, node: Node): boolean {
  for (let place = placeOf(file, node); place; place = place.parent) {
    const isSetLater = writesOf(file, place).some(
      (write) => write.node.type === "AssignmentExpression" && !isInConstructor(file, write.node),
    );
    if (isSetLater) return false;
  }
  return true;
}
