import type { Registration } from "../../src/analysis/flow/index.js";
import { append, functionTaking, type File, type Node } from "../../src/analysis/syntax/index.js";
import { aliasesOf, placeOf, type Place } from "../../src/analysis/values/index.js";
import { compare, isKnownListener, mayUndo } from "./matching.js";

/** Pairing stops for a listener with more candidates than this, which keeps it linear. */
const MAX_CANDIDATES = 200;

/** Gives the calls of the opposite kind that may pair with a registration; nothing when there are too many to compare. */
export type Pairing = (one: Registration) => Registration[] | undefined;

export function pairingOf(file: File, registrations: readonly Registration[]): Pairing {
  if (registrations.every(({ adds }) => adds)) return () => [];
  const byAlias = new Map<Place | Node, Registration[]>();
  const unknown: Registration[] = [];
  for (const registration of registrations) {
    const { listener } = registration;
    if (!listener || !isKnownListener(file, listener)) unknown.push(registration);
    for (const alias of listener ? aliasesOf(file, listener) : []) append(byAlias, alias, registration);
  }
  return (one) => {
    const aliases =
      one.listener && isKnownListener(file, one.listener) ? [...aliasesOf(file, one.listener)] : undefined;
    const lists = aliases ? [unknown, ...aliases.map((alias) => byAlias.get(alias) ?? [])] : [registrations];
    if (lists.some((list) => list.length > MAX_CANDIDATES)) return undefined;
    const opposites = [...new Set(lists.flat())].filter(({ adds }) => adds !== one.adds);
    const own = opposites.filter((other) => isMeantAsPair(file, one, other));
    return (own.length > 0 ? own : opposites).filter((other) =>
      one.adds ? mayUndo(file, one, other) : mayUndo(file, other, one),
    );
  };
}

/** Two calls that name one target and one unknown listener belong together, whatever other calls might match. */
function isMeantAsPair(file: File, one: Registration, other: Registration): boolean {
  const listener = one.listener && placeOf(file, one.listener);
  if (
    !listener ||
    !other.listener ||
    placeOf(file, other.listener) !== listener ||
    isKnownListener(file, other.listener)
  )
    return false;
  const { target, event } = compare(file, one, other);
  return target === "same" && (event === "same" || functionTaking(listener.variable) !== undefined);
}
