import type { Registration } from "../../src/analysis/obligations/index.js";
import { nameStartingWith, TEARDOWN_METHODS } from "../../src/analysis/platform/index.js";
import {
  isFunction,
  lastName,
  passedTo,
  precedes,
  unwrap,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { functionReturning, hostOf, nameOf } from "../../src/analysis/values/index.js";
import { replacement } from "../../src/edits.js";
import { Ledger, type Subscription } from "./ledger.js";
import { compareTargets, isSurePair } from "./matching.js";
import { findingAt, type ListenerFinding } from "./messages.js";
import { removerFor } from "./suggestions.js";

/** A teardown that repeats an addition where its removal was meant. The first addition is put in `explained`. */
export function* addedAgain(
  file: File,
  subscriptions: readonly Subscription[],
  ledger: Ledger,
  explained: Set<Registration>,
): Iterable<ListenerFinding> {
  const unremoved = subscriptions.filter(({ addition, removals }) =>
    removals.every((removal) => !isSurePair(file, addition, removal)),
  );
  for (const { addition: again, removals } of unremoved) {
    const host = hostOf(again.call);
    const teardown = teardownName(file, host) || undoingHelperName(file, again, ledger);
    const first =
      teardown &&
      unremoved.find(({ addition }) => hostOf(addition.call) !== host && isSurePair(file, addition, again))?.addition;
    // Taking the listeners off and putting one back is no slip of the pen.
    if (!first || removals.some(({ call }) => hostOf(call) === host && precedes(call, again.call))) continue;
    explained.add(first).add(again);
    const callee = unwrap(again.call.callee);
    const remover = removerFor(again);
    const suggest =
      callee.type === "MemberExpression" && !callee.computed
        ? replacement(file, callee.property, remover, "matchAddition")
        : [];
    yield { ...findingAt(file, again, "addedAgain", { teardown, remover }), suggest };
  }
}

const isUndoName = nameStartingWith(
  "remove|unbind|unsubscribe|unregister|unlisten|disable|on (?:before )?unmount(?:ed)?",
);

function teardownName(file: File, host: Node): string {
  if (!isFunction(host)) return "";
  const name = nameOf(file, host) || lastName(passedTo(host)?.call.callee ?? host);
  if (TEARDOWN_METHODS.has(name) || isUndoName(name)) return name;
  return functionReturning(host) ? "the clean-up" : "";
}

/** The name of a function that otherwise only removes listeners, also from the target of `again`. */
function undoingHelperName(file: File, again: Registration, ledger: Ledger): string {
  const host = hostOf(again.call);
  const removals = isFunction(host) && ledger.additionsWithin(host).length === 1 ? ledger.removalsWithin(host) : [];
  const isUndoing = removals.length > 1 && removals.some((one) => compareTargets(file, again, one) === "same");
  return isUndoing ? nameOf(file, host) || "the clean-up" : "";
}
