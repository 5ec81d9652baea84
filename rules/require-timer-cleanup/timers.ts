import { handlersOf, isChainLink, isPageObject, promiseAround, triggersOf } from "../../src/analysis/flow/index.js";
import {
  closingAt,
  custodyOf,
  guardsAround,
  isLocalTo,
  isRunBy,
  loopAround,
  MAX_ENDINGS,
  passingTo,
  raceAround,
  runsAny,
  type Acquisition,
  type Handle,
  type Leak,
} from "../../src/analysis/obligations/index.js";
import { ALL_CANCELLERS, CANCELLERS, isCompletionName, setOf } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  callsNamed,
  closest,
  groupBy,
  isFunction,
  lastName,
  nodesOf,
  passedTo,
  perFile,
  receiverOf,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  externalName,
  functionOf,
  hostOf,
  originalName,
  placeOf,
} from "../../src/analysis/values/index.js";

export interface Timer extends Acquisition {
  /** The function that starts it, and the one that cancels it. */
  readonly starter: string;
  readonly canceller: string;
}

/** A one-shot delay up to this many milliseconds is over before anyone could notice. */
const BRIEF = 1000;
/** From here on, a deadline that outlives its work holds memory, and keeps a process from ending. */
const LONG_DEADLINE = 10_000;
const LONG_DELAY = 60_000;

const OWN_CANCELLERS = setOf("close [Symbol.dispose]");

export function timersOf(file: File): Timer[] {
  return callsNamed(file, localNamesOf(file, [...CANCELLERS.keys()])).flatMap(
    (call) => timerStartedBy(file, call) ?? [],
  );
}

const renamedImports = perFile((file) =>
  nodesOf(file, "ImportSpecifier").filter(({ imported, local }) => lastName(imported) !== local.name),
);

/** `names`, after the other names under which the file imports them. */
function localNamesOf(file: File, names: readonly string[]): string[] {
  return [
    ...renamedImports(file).flatMap(({ imported, local }) => (names.includes(lastName(imported)) ? local.name : [])),
    ...names,
  ];
}

function timerStartedBy(file: File, call: Call): Timer | undefined {
  const starter = originalName(file, call.callee);
  const cancellers = localNamesOf(file, CANCELLERS.get(starter) ?? []);
  const [callback] = call.arguments;
  const isPlatforms =
    [starter, `timers.${starter}`].includes(externalName(file, call.callee)) || isPageObject(file, receiverOf(call));
  if (!callback || !isPlatforms) return undefined;
  const { uses, ...custody } = custodyOf(
    file,
    call,
    (use) => passingTo(use, cancellers) ?? closingAt(use, OWN_CANCELLERS),
  );
  if (uses.some((use) => lastName(accessOn(use) ?? use) === "unref")) return undefined;
  const code = functionOf(file, callback);
  const isInterval = starter === "setInterval";
  const runsByItself = isInterval || (code !== undefined && armsItselfForEver(file, call, code));
  const isDeadline = !runsByItself && endsWork(file, call, callback);
  return {
    ...custody,
    starter,
    canceller: cancellers[0] ?? "",
    node: call,
    callback,
    attempt:
      uses.map((use) => passingTo(use, [...ALL_CANCELLERS])).find(Boolean) ?? cancellationOfCallback(file, callback),
    lasts: runsByItself ? "for good" : durationOf(file, call, isDeadline, custody.handle),
    purpose: isDeadline ? "work" : "set-up",
    runsByItself,
    isMinor: (leak) => isDeadline && runsOutHarmlessly(leak, delayOf(file, call)),
    // A short delay whose handle is kept for longer than the call is one that its author may mean to cancel.
    isPresumed: !runsByItself && isBrief(file, call),
    isSpentBy: (site) => !isInterval && site === callback,
  };
}

const cancellationsByPlace = perFile((file) =>
  groupBy(callsNamed(file, ALL_CANCELLERS), ({ arguments: [handle] }) => handle && placeOf(file, handle)),
);

/** `clearInterval(tick)`, where `tick` is the callback and not the handle. */
function cancellationOfCallback(file: File, callback: Node): Node | undefined {
  const place = placeOf(file, callback);
  return place && cancellationsByPlace(file).get(place)?.[0];
}

function delayOf(file: File, { callee, arguments: [, delay] }: Call): number | undefined {
  const milliseconds = delay && originalName(file, callee) === "setTimeout" ? constantOf(file, delay) : 0;
  return typeof milliseconds === "number" ? milliseconds : undefined;
}

function isBrief(file: File, call: Call): boolean {
  return (delayOf(file, call) ?? Infinity) <= BRIEF;
}

function durationOf(file: File, call: Call, isDeadline: boolean, handle: Handle | undefined): Acquisition["lasts"] {
  if (isBrief(file, call)) return handle && !isLocalTo(handle.place, hostOf(call)) ? "a while" : "briefly";
  const milliseconds = delayOf(file, call);
  if (isDeadline) return (milliseconds ?? Infinity) >= LONG_DEADLINE ? "until its event" : "a while";
  return (milliseconds ?? 0) >= LONG_DELAY ? "until its event" : "a while";
}

/** A deadline that is left behind matters where it is long or piles up, or where it can still abort work that goes on. */
function runsOutHarmlessly({ span, acquisition: { node, releases } }: Leak, milliseconds: number | undefined): boolean {
  if (loopAround(node)) return false;
  if (span.kind === "call") return span.cleanUp !== "none" || releases.length === 0;
  return span.kind !== "component" && (milliseconds ?? 0) < LONG_DELAY;
}

/** Whether the timer is there to give up on work that may finish first, as opposed to being what is waited for. */
function endsWork(file: File, call: Call, callback: Node): boolean {
  const code = functionOf(file, callback) ?? callback;
  const promise = promiseAround(file, call);
  const givesUp = ({ callee, arguments: [error] }: Call): boolean =>
    lastName(callee) === "abort" || (isCompletionName(lastName(callee)) && error?.type === "NewExpression");
  if (!promise) return within(file, code, "CallExpression").some(givesUp);
  if (promise.resolutions.length + promise.rejections.length > MAX_ENDINGS) return false;
  if (runsAny(file, code, promise.rejections)) return true;
  const hasRival = promise.resolutions.some((use) => !isRunBy(file, code, use)) || raceAround(file, call) !== undefined;
  return hasRival && runsAny(file, code, promise.resolutions);
}

/** Whether the callback starts the same timer again, with no test on the way that could end the series. */
function armsItselfForEver(file: File, call: Call, callback: FunctionNode): boolean {
  const steps = new Set<Node>([call]);
  for (const step of steps) {
    const runner = hostOf(step);
    if (!isFunction(runner) || guardsAround(step).length > 0 || closest(step, (one) => one.type === "CatchClause"))
      continue;
    if (runner === callback) return true;
    for (const { kind, site } of triggersOf(file, runner)) {
      const link = passedTo(site)?.call;
      const isRetry = isChainLink(link) && handlersOf(link).fulfilled !== site;
      if ((kind === "call" || kind === "continuation") && !isRetry && isRunBy(file, callback, site)) steps.add(site);
    }
  }
  return false;
}
