import type { Registration } from "../../src/analysis/flow/index.js";
import {
  acquisitionOfListener,
  isLocalTo,
  isMeantToStay,
  loopAround,
  outlivesCall,
  type Acquisition,
} from "../../src/analysis/obligations/index.js";
import {
  append,
  bodyAround,
  canReach,
  functionTaking,
  isLoop,
  precedes,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import { aliasesOf, functionAt, hostOf, instanceAbove, placeOf, type Place } from "../../src/analysis/values/index.js";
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
  const partnersOf: Pairing = (one) => {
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
  const known = new WeakMap(registrations.map((one) => [one, partnersOf(one)]));
  return (one) => known.get(one);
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

export interface Listener extends Acquisition {
  readonly addition: Registration;
}

/** An added listener as an acquisition, given the removals that may match it. */
export function listenerAddedBy(
  file: File,
  addition: Registration,
  candidates: readonly Registration[],
): Listener | undefined {
  const { call, target } = addition;
  const early = candidates.filter((removal) => isTooEarly(file, addition, removal));
  const removals = candidates.filter((removal) => !early.includes(removal) && !stopsShort(file, addition, removal));
  if (candidates.length === 0 && isMeantToStay(file, addition)) return undefined;
  const acquisition = acquisitionOfListener(
    file,
    addition,
    removals.map((removal) => removal.call),
  );
  if (!acquisition) return undefined;
  const certain = removals.filter((removal) => isSurelyFor(file, addition, removal));
  const attempt = early.find(({ listener }) => listener)?.call;
  return {
    ...acquisition,
    addition,
    certainReleases: certain.map((removal) => removal.call),
    attempt: attempt && (!target || outlivesCall(file, target, hostOf(call))) ? attempt : undefined,
  };
}

/** A function that this call has only just made was never added before. */
function isTooEarly(file: File, { call, listener }: Registration, removal: Registration): boolean {
  const place = listener && placeOf(file, listener);
  const isMadeHere = place && isLocalTo(place, hostOf(call)) && functionAt(file, place);
  return !!isMadeHere && hostOf(removal.call) === hostOf(call) && precedes(removal.call, call) && !loopAround(call);
}

/** Of what a loop has added, a loop that leaves after its first round removes only one. */
function stopsShort(file: File, { call }: Registration, removal: Registration): boolean {
  const loop = loopAround(call) && loopAround(removal.call);
  return !!loop && isLoop(loop) && bodyAround(loop) === bodyAround(removal.call) && !canReach(file, removal.call, loop);
}

/** Leaves out removals that may as well be for another target, as when a method moves its listeners to a new one. */
function isSurelyFor(file: File, addition: Registration, removal: Registration): boolean {
  const { listener, target, event } = compare(file, addition, removal);
  if (target === "same") return listener === "same" || (!removal.listener && (event === "same" || !removal.event));
  return listener === "same" && !instanceAbove(addition.listener && placeOf(file, addition.listener));
}
