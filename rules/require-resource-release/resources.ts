import { apparentEventOf, registrationAt } from "../../src/analysis/flow/index.js";
import {
  closingAt,
  custodyOf,
  passingTo,
  releasingCallWith,
  uncalledCloserAt,
  type Acquisition,
} from "../../src/analysis/obligations/index.js";
import {
  ALSO_CLOSING_METHODS,
  CLOSING_METHODS,
  isEndingEvent,
  LAUNCHING_METHODS,
} from "../../src/analysis/platform/index.js";
import {
  accessOn,
  callOf,
  consumerOf,
  factsAt,
  isFunction,
  lastName,
  receiverOf,
  unwrap,
  within,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  externalName,
  functionOf,
  hostOf,
  isInstance,
  isSamePlace,
  placeOf,
  writeTo,
} from "../../src/analysis/values/index.js";
import { dutiesOf, resultParameterOf, type Duty, type Maker, type ResourceClass } from "./duties.js";

export interface Resource extends Acquisition {
  /** The method that releases it; absent where a function does. */
  readonly closer: string | undefined;
}

export function resourcesOf(file: File, classes: readonly ResourceClass[]): Resource[] {
  return [...dutiesOf(file, classes)].map(([maker, duty]) => resourceMadeBy(file, maker, duty));
}

/** Whether `site` runs only if the callback that was to be given the resource got an error instead. */
function isOnFailureToAcquire(file: File, site: Node, result: Node | undefined): boolean {
  const error = result?.parent && isFunction(result.parent) ? result.parent.params[0] : undefined;
  return error !== undefined && factsAt(site).some(({ test, holds }) => holds && isSamePlace(file, test, error));
}

function resourceMadeBy(file: File, maker: Maker, duty: Duty): Resource {
  const result = duty.functions && resultParameterOf(maker);
  const closers = new Set([...duty.methods, ...CLOSING_METHODS, ...(duty.functions ? [] : ALSO_CLOSING_METHODS)]);
  const { uses, handle, releases, transfers } = custodyOf(
    file,
    result ?? maker,
    (use) => closingAt(use, closers) ?? passingTo(use, duty.functions ?? []) ?? releasingCallWith(use),
  );
  const isAddress = duty.functions?.includes("revokeObjectURL") ?? false;
  return {
    node: maker,
    closer: duty.methods[0],
    holder: handle?.place.parent ? undefined : parentOf(file, maker, duty),
    handle,
    releases,
    transfers: isAddress ? transfers.filter((use) => !isShown(use)) : transfers,
    attempt: uses.map((use) => uncalledCloserAt(use, closers)).find(Boolean),
    lasts: "for good",
    // A link that is made for one download holds one file's worth, for as long as the page lives.
    isMinor: ({ span }) =>
      isAddress &&
      releases.length === 0 &&
      (span.kind === "call" || span.kind === "promise" || isForDownload(file, maker)),
    purpose: isForWork(file, maker, duty, uses) ? "work" : "set-up",
    isSpentBy: (site) => isCalledAtItsEnd(file, site, uses) || isOnFailureToAcquire(file, site, result),
  };
}

function isForDownload(file: File, maker: Maker): boolean {
  return within(file, hostOf(maker), "AssignmentExpression").some(({ left }) => lastName(left) === "download");
}

/** What takes the resource along when it is closed, as a browser does its pages. A pool outlives its clients. */
function parentOf(file: File, maker: Maker, { methods }: Duty): Node | undefined {
  const receiver = maker.type === "CallExpression" && !methods.includes("release") ? receiverOf(maker) : undefined;
  return receiver && !externalName(file, receiver) && !isInstance(placeOf(file, receiver)) ? receiver : undefined;
}

/** A widget with only a `destroy` lives on in its page, and what is listened to lives on in its events. */
function isForWork(file: File, maker: Maker, { source, methods, functions }: Duty, uses: readonly Node[]): boolean {
  if (source !== "platform" && methods.every((method) => method === "destroy")) return false;
  const livesOn =
    maker.arguments.some(isFunction) || uses.some((use) => hostOf(use) !== hostOf(maker) || setsItGoing(file, use));
  return !livesOn && (functions !== undefined || uses.some((use) => accessOn(use)));
}

/** Whether a use gives the resource a callback, or starts it on a life of its own. */
function setsItGoing(file: File, use: Node): boolean {
  const access = accessOn(use);
  if (access && LAUNCHING_METHODS.has(lastName(access))) return true;
  const values = access && (callOf(access)?.arguments ?? [writeTo(access)?.value]);
  return values?.some((value) => value && functionOf(file, value)) ?? false;
}

/** An element that shows an object URL does not revoke it. */
function isShown(use: Node): boolean {
  const consumer = consumerOf(use);
  return consumer.type === "AssignmentExpression" && ["src", "href"].includes(lastName(consumer.left));
}

/** Whether the function at `site` handles the resource's own closing or failure. */
function isCalledAtItsEnd(file: File, site: Node, uses: readonly Node[]): boolean {
  const consumer = consumerOf(site);
  const registration = consumer.type === "CallExpression" ? registrationAt(file, consumer) : undefined;
  const member =
    consumer.type === "AssignmentExpression" && consumer.left.type === "MemberExpression" ? consumer.left : undefined;
  const target = registration?.target ?? member?.object;
  const event = registration ? apparentEventOf(file, registration) : lastName(member ?? site).replace(/^on/, "");
  return target !== undefined && uses.includes(unwrap(target)) && (isEndingEvent(event) || event === "error");
}
