import { executorAround, promiseAround, raceEnteredBy, settlersOf, type PromiseScope } from "../../flow/index.js";
import { isSendingName } from "../../platform/index.js";
import {
  bodyAround,
  callOf,
  consumerOf,
  contains,
  lastName,
  methodCallOn,
  type Call,
  type File,
  type Node,
} from "../../syntax/index.js";
import {
  callSitesOf,
  functionOf,
  functionReturning,
  hostOf,
  occurrencesOf,
  occurrencesWithin,
  placeOf,
  readsIn,
  resolved,
} from "../../values/index.js";
import { isLocalTo } from "../handles.js";
import type { Acquisition, Span } from "../model.js";
import { runsAny } from "../releases.js";
import { isTiedToCall } from "./purpose.js";

/** A promise with more ways to settle than this is left alone. */
export const MAX_ENDINGS = 50;

/** The race that the acquisition is entered in, itself or as the promise that it alone settles. */
export function raceSpan(
  file: File,
  { node, holder, releases, transfers = [], purpose }: Acquisition,
): Span | undefined {
  if (releases.length > 0 || transfers.length > 0 || purpose === "set-up") return undefined;
  const promise = holder && purpose === "work" ? executorAround(file, node) : undefined;
  const race = raceAround(file, node) ?? (promise?.resolutions.length === 0 ? consumerOf(promise.body) : undefined);
  return race && { kind: "race", race };
}

/** The race that all who use it enter the promise in: `node` itself, or the one whose executor runs it. */
export function raceAround(file: File, node: Node): Call | undefined {
  const executor = executorAround(file, node)?.body;
  const promise = executor ? consumerOf(executor) : node;
  const helper = functionReturning(promise);
  const races = (helper ? callSitesOf(file, helper) : [promise]).map((entrant) => raceEnteredBy(file, entrant));
  return races.every(Boolean) ? races[0] : undefined;
}

/** The promise that the acquisition helps to settle, or is released by. */
export function promiseSpan(file: File, acquisition: Acquisition): Span | undefined {
  const { node, callback, handle, releases, purpose } = acquisition;
  const promise = promiseAround(file, node);
  // A function that waits for its own promise, and then releases, is judged as any other call.
  const isAfterPromise = (release: Node): boolean => bodyAround(release) === hostOf(node);
  if (releases.some(isAfterPromise)) return undefined;
  const endings = promise ? settlersOf(promise) : [];
  if (!promise || endings.length > MAX_ENDINGS) return undefined;
  if (callback && releases.length === 0 && feedsResult(file, callback, promise)) return undefined;
  // What is stored outside is what the promise set up, and is released in its own time.
  const isKeptOutside = handle !== undefined && !isLocalTo(handle.place, hostOf(node)) && !callback;
  if (isKeptOutside) return undefined;
  const settles = callback !== undefined && settlesBy(file, callback, endings);
  const isServed =
    releases.length > 0 ||
    purpose === "work" ||
    settles ||
    (purpose === "either" && isTiedToCall(file, acquisition, hostOf(node)));
  return isServed ? { kind: "promise", ...promise } : undefined;
}

/** A callback that writes to the stream which the promise gives serves that stream, and not the promise. */
function feedsResult(file: File, callback: Node, { resolutions }: PromiseScope): boolean {
  const code = functionOf(file, callback) ?? callback;
  return resolutions
    .flatMap((use) => callOf(use)?.arguments ?? [])
    .flatMap((result) => readsIn(file, result))
    .flatMap((read) => occurrencesWithin(file, placeOf(file, read), code))
    .some((use) => isSendingName(lastName(methodCallOn(use)?.callee ?? use)));
}

function settlesBy(file: File, callback: Node, settlers: readonly Node[]): boolean {
  // `const done = once(resolve)` settles the promise in its place.
  const standIns = settlers.flatMap((settler) => wrappedUses(file, settler) ?? settler);
  return (
    runsAny(file, functionOf(file, callback) ?? resolved(file, callback), standIns) ||
    standIns.some((use) => contains(callback, use))
  );
}

/** The calls and other uses of `done`, for the `resolve` in `const done = once(resolve)`. */
export function wrappedUses(file: File, settler: Node): Node[] | undefined {
  const wrapping = consumerOf(settler);
  const declarator = wrapping.type === "CallExpression" && !callOf(settler) ? consumerOf(wrapping) : undefined;
  const wrapper = declarator?.type === "VariableDeclarator" ? declarator.id : undefined;
  const place = wrapper && placeOf(file, wrapper);
  const uses = place ? occurrencesOf(file, place).filter((use) => use !== wrapper) : [];
  return uses.some((use) => callOf(use)) ? uses : undefined;
}
