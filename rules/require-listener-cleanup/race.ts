import { chainOf, isChainLink } from "../../src/analysis/flow/index.js";
import { mayHaveSignal } from "../../src/analysis/obligations/index.js";
import {
  callsNamed,
  isFunction,
  labelOf,
  receiverOf,
  unwrap,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { externalName, hostOf, resolved } from "../../src/analysis/values/index.js";
import type { ListenerFinding } from "./messages.js";
import { outlivesCall } from "./targets.js";

/** `events.once()` calls that race, with no signal to cancel the losers. */
export function* raceLosers(file: File): Iterable<ListenerFinding> {
  for (const race of callsNamed(file, ["race", "any"])) {
    const entrants = race.arguments[0] && resolved(file, race.arguments[0]);
    if (
      !externalName(file, race.callee).startsWith("Promise.") ||
      entrants?.type !== "ArrayExpression" ||
      entrants.elements.length < 2
    )
      continue;
    for (const entrant of entrants.elements) {
      const value = entrant && resolved(file, entrant);
      const call = isChainLink(value ?? undefined)
        ? unwrap(receiverOf(chainOf(value as Call)[0] as Call) as Node)
        : value;
      if (call?.type !== "CallExpression" || !/^events(?:\.EventEmitter)?\.once$/.test(externalName(file, call.callee)))
        continue;
      const [target, , options] = call.arguments;
      const host = hostOf(race);
      if (
        !target ||
        hostOf(call) !== host ||
        !isFunction(host) ||
        mayHaveSignal(file, options) ||
        !outlivesCall(file, target, host)
      )
        continue;
      yield { node: call, messageId: "raceLoser", data: { call: labelOf(file, call), target: labelOf(file, target) } };
    }
  }
}
