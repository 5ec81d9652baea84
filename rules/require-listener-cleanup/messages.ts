import type { Registration } from "../../src/analysis/flow/index.js";
import type { Leak } from "../../src/analysis/obligations/index.js";
import { isFunction, labelOf, lineOf, textOf, unwrap, type File, type Node } from "../../src/analysis/syntax/index.js";
import { hostOf, nameOf } from "../../src/analysis/values/index.js";
import type { Finding } from "../../src/create-rule.js";
import { nameOfMaker, phrasesFor } from "../../src/leaks/index.js";
import { isMadeOnTheSpot } from "./matching.js";
import type { Mismatch } from "./mismatch.js";

const STAYS = "{{listener}} stays on `{{target}}` {{when}}{{why}}.";
const LEAK = `${STAYS} Remove it {{where}}.`;

export const messages = {
  skippedRemoval: LEAK,
  neverRemoved: LEAK,
  leftAfterSettling: LEAK,
  notTornDown: LEAK,
  noTeardown: LEAK,
  overwritten: LEAK,
  tooLate: `${STAYS} Test after the wait whether the component is still there.`,
  removedTooEarly:
    "{{listener}} stays on `{{target}}`{{why}}: each call makes a new function. Remove it when its work ends.",
  raceLoser:
    "The listeners of `{{call}}` stay on `{{target}}` if it loses the race. Pass it a `signal`, and abort that when the race ends.",
  newFunction:
    "{{listener}} is a new function, which was never added, so this removes nothing. Keep the function that you add, and remove that one.",
  otherListener:
    "This removes `{{removed}}`, but line {{line}} added `{{added}}`, which stays on `{{target}}`. Remove the very function that was added.",
  otherEvent:
    "{{listener}} is removed from {{removed}}, but line {{line}} added it for {{added}}, where it stays. Use the same event name.",
  otherTarget:
    "{{listener}} is removed from `{{removed}}`, but line {{line}} added it to `{{added}}`, where it stays. Use the same target.",
  newTarget:
    "Each call of `matchMedia` makes a new list, so the listener of line {{line}} stays. Keep the list that you add it to, and remove it from that one.",
  otherCapture:
    "{{listener}} was added with another `capture` on line {{line}}, so it stays on `{{target}}`. Pass the same `capture` to both calls.",
  addedAgain:
    "{{listener}} is added to `{{target}}` a second time by {{teardown}}, instead of being removed. Call `{{remover}}` here.",
  useFinally: "Move the removal into a `finally` block.",
  addRemoval: "Add `{{text}}` to the teardown.",
  matchAddition: "Write `{{text}}`.",
};

export type MessageId = keyof typeof messages;

type Site = Partial<Pick<Registration, "event" | "listener" | "target">> & { readonly call: Node };

/** A finding that runs from the method's name to the event's, so that it points at one call of a chain. */
function findingAt(
  file: File,
  { call, event, listener, target }: Site,
  messageId: MessageId,
  data: object,
): Finding<MessageId> {
  const method = nameOfMaker(call);
  const isLong = listener && isFunction(unwrap(listener)) && textOf(file, listener).length > 32;
  const labels = {
    listener: listener && !isLong ? `\`${labelOf(file, listener)}\`` : "This listener",
    target: target ? labelOf(file, target) : "window",
  };
  return { loc: { start: method.loc.start, end: (event ?? method).loc.end }, messageId, data: { ...labels, ...data } };
}

export function describeLeak(file: File, addition: Site, leak: Leak): Finding<MessageId> {
  return findingAt(file, addition, messageIdOf(leak), phrasesFor(file, leak));
}

function messageIdOf({ fault, span }: Leak): MessageId {
  if (fault === "overwritten" || fault === "tooLate") return fault;
  if (fault === "mismatched") return "removedTooEarly";
  if (span.kind === "component") return span.component.teardown ? "notTornDown" : "noTeardown";
  if (span.kind === "round" && span.repetition.kind === "update") return "noTeardown";
  if (span.kind === "promise") return "leftAfterSettling";
  return fault === "skipped" ? "skippedRemoval" : "neverRemoved";
}

export function describeMismatch(file: File, { slip, call, meantFor }: Mismatch): Finding<MessageId> {
  if (slip === "new function") {
    const finding = findingAt(file, call, "newFunction", {});
    return call.listener ? { ...finding, loc: call.listener.loc } : finding;
  }
  const [addition] = meantFor;
  const line = lineOf(addition.event ?? addition.call);
  if (slip === "capture") return findingAt(file, call, "otherCapture", { line });
  if (slip === "added again") {
    const name = nameOf(file, hostOf(call.call));
    return findingAt(file, call, "addedAgain", {
      teardown: name ? `\`${name}\`` : "the clean-up",
      remover: removerFor(call),
    });
  }
  if (slip === "target" && isMadeOnTheSpot(call.target)) return findingAt(file, call, "newTarget", { line });
  const [added, removed] = [addition[slip], call[slip]].map((part) => (part ? labelOf(file, part) : "window"));
  const messageId = ({ listener: "otherListener", event: "otherEvent", target: "otherTarget" } as const)[slip];
  return findingAt(file, call, messageId, { line, added, removed });
}

export function removerFor({ method }: Registration): string {
  if (method.startsWith("add")) return method.replace("add", "remove");
  return method.startsWith("$") ? "$off" : "off";
}
