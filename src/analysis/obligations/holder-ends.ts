import {
  apparentEventOf,
  isForFinalEvent,
  isOneJob,
  isPageObject,
  isSignal,
  registrationAt,
  triggersOf,
  type PromiseScope,
  type Registration,
} from "../flow/index.js";
import {
  ENDING_METHODS,
  isEndingEvent,
  isMakerName,
  isSendingName,
  isTransientName,
  OWN_ELEMENT_MEMBERS,
  REMOVERS,
} from "../platform/index.js";
import {
  callsNamed,
  consumerOf,
  contains,
  functionTaking,
  isFunction,
  lastName,
  methodCallOn,
  perFile,
  receiverOf,
  sliceWithin,
  within,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  callSitesOf,
  externalName,
  functionOf,
  hostOf,
  instanceAbove,
  isAtOrBelow,
  isSamePlace,
  mayBeSameObject,
  nameOf,
  occurrencesWithin,
  placeOf,
  readsBehind,
  resolved,
  storedValues,
  writesOf,
} from "../values/index.js";
import { hookRunning } from "./components/hooks.js";
import { isBorrowed } from "./holders/borrowing.js";
import { outlivesCall } from "./holders/outliving.js";
import { endsHolder, isPiped, listenersOn } from "./holders/uses.js";
import type { Acquisition, Component, Membership, Span } from "./model.js";
import { runsAny } from "./releases.js";
import { isSetUp, loopAround } from "./repetition.js";

/** At most this many calls of `close`, `destroy` and the like are tried on one holder. */
const MAX_ENDING_CALLS = 200;

/** Whether it is held by something that ends with the span, and takes it along. */
export function holderEndsToo(
  file: File,
  acquisition: Acquisition,
  span: Span,
  siblings: readonly Acquisition[],
): boolean {
  const { holder, node, releases } = acquisition;
  if (!holder || span.kind === "subject") return false;
  if (span.kind === "component") return endsWithComponent(file, holder, span, siblings);
  const host = hostOf(node);
  // Even one request collects the losers of a race that is run for each of its chunks.
  if (span.kind === "race" && isCalledInLoop(file, host)) return false;
  if (!outlivesCall(file, holder, host)) return true;
  if (span.kind === "round") return mayBeNewEachRound(file, holder, span.repetition.node);
  // Code that takes something off a holder shows that the holder lives on.
  if (span.kind === "race" || span.kind === "handle" || releases.length > 0) return false;
  if (isEndedWithin(file, holder, host)) return true;
  const listeners = listenersOn(file, holder).filter(({ call }) => contains(span.body, call));
  const winners = span.kind === "promise" ? winnersOf(file, listeners, span) : [];
  if (winners.length > 0) return winners.every((winner) => isForFinalEvent(file, winner));
  return (
    isPiped(file, holder) ||
    listeners.some(
      (one) => span.kind !== "promise" && isForFinalEvent(file, one) && apparentEventOf(file, one) !== "close",
    )
  );
}

function mayBeNewEachRound(file: File, holder: Node, round: Node): boolean {
  if (!outlivesCall(file, holder, round) || isEndedWithin(file, holder, round)) return true;
  const place = placeOf(file, holder);
  const taker = functionTaking(place?.root.variable);
  if (taker && !contains(taker, round)) return true;
  // An object's event that sets up more listeners on that object is a step of its own start, unless it brings a client.
  const isOwnStep =
    isFunction(round) &&
    !round.params.some((parameter) => isTransientName(lastName(parameter))) &&
    triggersOf(file, round).some(({ site }) => {
      const taker = consumerOf(site);
      const sender = taker.type === "CallExpression" && placeOf(file, registrationAt(file, taker)?.target ?? taker);
      return sender && sender.external !== "" && sender.external !== "document" && isAtOrBelow(place, sender);
    });
  const inputs = hookRunning(file, round)?.call.arguments[1];
  // An effect whose only input is the holder runs again only for another holder.
  if (inputs?.type === "ArrayExpression" && inputs.elements.every((input) => input && placeOf(file, input) === place))
    return true;
  const isReplaced =
    place?.parent !== undefined && writesOf(file, place).some(({ node }) => !isSetUp(file, hostOf(node)));
  return isOwnStep || isReplaced;
}

function isCalledInLoop(file: File, host: Node): boolean {
  return isFunction(host) && callSitesOf(file, host).some((call) => loopAround(call));
}

const endingCalls = perFile((file) => callsNamed(file, ENDING_METHODS).sort((a, b) => a.range[0] - b.range[0]));

export function isEndedWithin(file: File, holder: Node, region: Node): boolean {
  const calls = sliceWithin(endingCalls(file), region, (call) => call);
  return calls.slice(0, MAX_ENDING_CALLS).some((call) => endsHolder(file, call, holder));
}

/** The listeners that can resolve a promise. If each waits for its target's last event, the target ends with the work. */
function winnersOf(file: File, listeners: readonly Registration[], { resolutions }: PromiseScope): Registration[] {
  return listeners.filter(
    (one) =>
      one.listener &&
      apparentEventOf(file, one) !== "error" &&
      runsAny(file, functionOf(file, one.listener) ?? one.listener, resolutions),
  );
}

function endsWithComponent(
  file: File,
  holder: Node,
  { component, start }: Membership,
  siblings: readonly Acquisition[],
): boolean {
  if (isPageObject(file, holder)) return false;
  if (isSignal(file, holder)) return isOwnSignal(file, holder);
  if (isOneJob(file, holder) || isEndedWithin(file, holder, component.scope)) return true;
  const hasReleasedSibling = siblings.some(
    (sibling) =>
      sibling.holder &&
      isSamePlace(file, sibling.holder, holder) &&
      component.cleanUps.some((cleanUp) => runsAny(file, cleanUp, sibling.releases)),
  );
  const isUndoneByTeardown =
    component.teardown &&
    occurrencesWithin(file, placeOf(file, holder), component.teardown).some((use) =>
      REMOVERS.has(lastName(methodCallOn(use)?.callee ?? use)),
    );
  const isShownToLiveOn = hasReleasedSibling || isUndoneByTeardown;
  if (isBorrowed(file, holder, start)) return !isShownToLiveOn && isWrapped(file, holder, component);
  return !isShownToLiveOn || isMadeInFile(file, holder);
}

/** A signal comes from a caller, unless the file shows the controller being made. */
function isOwnSignal(file: File, signal: Node): boolean {
  const controller = placeOf(file, signal)?.parent;
  const makers = controller ? storedValues(file, controller) : [resolved(file, signal)];
  return makers.some((maker) => "callee" in maker && externalName(file, maker.callee).startsWith("Abort"));
}

function isMadeInFile(file: File, holder: Node): boolean {
  const place = placeOf(file, holder);
  return (
    !place ||
    place === instanceAbove(place) ||
    [holder, ...storedValues(file, place)].some(
      (value) => ("callee" in value && !isFoundInPage(file, value.callee)) || OWN_ELEMENT_MEMBERS.has(lastName(value)),
    )
  );
}

function isFoundInPage(file: File, finder: Node): boolean {
  return externalName(file, finder).startsWith("document.") && !isMakerName(lastName(finder));
}

/** An object that ends when its holder does, or that is closed by telling its holder so, lasts exactly as long. */
function isWrapped(file: File, holder: Node, { kind, teardown }: Component): boolean {
  if (kind === "mounted" || !teardown || externalName(file, holder)) return false;
  if (listenersOn(file, holder).some((one) => isEndingEvent(apparentEventOf(file, one)))) return true;
  const sends = nameOf(file, teardown) === "close" ? within(file, teardown, "CallExpression") : [];
  return sends
    .filter(({ callee }) => isSendingName(lastName(callee)))
    .flatMap((call) => readsBehind(file, receiverOf(call) ?? call, teardown))
    .some((read) => mayBeSameObject(file, read, holder));
}
