import type { Registration } from "../../src/analysis/obligations/index.js";
import { isFunction, labelOf, textOf, unwrap, type File } from "../../src/analysis/syntax/index.js";
import type { Finding } from "../../src/create-rule.js";

export const messages = {
  skippedRemoval:
    "`{{listener}}` stays on `{{target}}` if {{cause}}. Remove it in a `finally` block, or on that path too.",
  neverRemoved:
    "`{{listener}}` stays on `{{target}}` after this work ends, and each call adds another. Remove it in a `finally` block.",
  leftAfterSettling:
    "`{{listener}}` stays on `{{target}}` when the promise settles through `{{cause}}` on line {{line}}. Remove it on every way out.",
  raceLoser:
    "The listeners of `{{call}}` stay on `{{target}}` if it loses the race. Pass it a `signal`, and abort that when the race ends.",
  notTornDown:
    "`{{listener}}` stays on `{{target}}` after `{{teardown}}`, and keeps this object alive. Remove it there.",
  noTeardown:
    "`{{listener}}` stays on `{{target}}` after the component is gone, and each mount adds another. Remove it in a clean-up.",
  newFunction:
    "`{{listener}}` is a new function, which was never added, so this removes nothing. Keep the function that you add, and remove that one.",
  otherListener:
    "This removes `{{listener}}`, but line {{line}} added `{{added}}`, which stays on `{{target}}`. Remove the very function that was added.",
  otherEvent:
    "This removes `{{listener}}` from {{removed}}, but line {{line}} added it for {{added}}, where it stays. Use the same event name.",
  otherTarget:
    "This removes `{{listener}}` from `{{target}}`, but line {{line}} added it to `{{added}}`, where it stays. Use the same target.",
  otherCapture:
    "Line {{line}} added `{{listener}}` with another `capture`, so it stays on `{{target}}`. Pass the same `capture` to both calls.",
  addedAgain:
    "`{{teardown}}` adds `{{listener}}` to `{{target}}` a second time instead of removing it. Call `{{remover}}` here.",
  useFinally: "Move the removal into a `finally` block.",
  addRemoval: "Add `{{text}}` to the teardown.",
  matchAddition: "Write `{{text}}`.",
};

export type ListenerFinding = Finding<keyof typeof messages>;

export function labelsOf(file: File, { listener, target }: Registration): { listener: string; target: string } {
  const isInline = listener && isFunction(unwrap(listener)) && textOf(file, listener).length > 32;
  return {
    listener: isInline ? "(…) => {…}" : listener ? labelOf(file, listener) : "",
    target: target ? labelOf(file, target) : "window",
  };
}

/** A finding that runs from the method's name to the event's, so that it points at one call of a chain. */
export function findingAt(
  file: File,
  registration: Registration,
  messageId: keyof typeof messages,
  data: object = {},
): ListenerFinding {
  const { call, event } = registration;
  const callee = unwrap(call.callee);
  const method = callee.type === "MemberExpression" ? callee.property : callee;
  return {
    loc: { start: method.loc.start, end: (event ?? method).loc.end },
    messageId,
    data: { ...labelsOf(file, registration), ...data },
  };
}
