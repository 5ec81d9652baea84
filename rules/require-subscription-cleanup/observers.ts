import { isPageObject } from "../../src/analysis/flow/index.js";
import { closingAt, custodyOf, uncalledCloserAt } from "../../src/analysis/obligations/index.js";
import { OBSERVERS, setOf } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  callsNamed,
  functionTaking,
  lastName,
  methodCallOn,
  nodesOf,
  type Call,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  functionOf,
  hostOf,
  mayBeSameObject,
  occurrencesOf,
  parameterAt,
  placeOf,
} from "../../src/analysis/values/index.js";
import type { Subscription } from "./subscriptions.js";

const STOPS = setOf("disconnect unobserve");

/** The first `observe` of each Resize, Mutation, Intersection or Performance observer. */
export function observationsOf(file: File): Subscription[] {
  if (callsNamed(file, ["observe"]).length === 0) return [];
  const observers = nodesOf(file, "NewExpression").filter(({ callee }) => OBSERVERS.has(lastName(callee)));
  return observers.flatMap((observer) => {
    const { uses, handle, releases, transfers } = custodyOf(file, observer, (use) => closingAt(use, STOPS));
    const node = uses.flatMap((use) => methodCallOn(use) ?? []).find(({ callee }) => lastName(callee) === "observe");
    if (!node) return [];
    const [callback] = observer.arguments;
    const isOnlyOne = uses.filter((use) => lastName(accessOn(use) ?? use) === "observe").length === 1;
    const missed = isOnlyOne ? releases.find((release) => isForAnotherElement(file, node, release)) : undefined;
    const isMadeHere = hostOf(node) === hostOf(observer);
    return {
      node,
      closer: "disconnect",
      callback,
      handle: isMadeHere ? handle : undefined,
      releases: [...releases.filter((release) => release !== missed), ...stopsByParameter(file, callback)],
      transfers,
      attempt: missed ?? uses.map((use) => uncalledCloserAt(use, STOPS)).find(Boolean),
      lasts: "for good",
      purpose: "set-up",
      isIdempotent: !isMadeHere,
      // An observer is collected with the element that it watches, which mostly goes with the component.
      isMinor: ({ span }) =>
        span.kind === "component" &&
        !isPageObject(file, node.arguments[0]) &&
        lastName(observer.callee) !== "PerformanceObserver",
    };
  });
}

/** Two of one function's variables, of which the one is observed and the other unobserved. */
function isForAnotherElement(file: File, { arguments: [observed] }: Call, release: Node): boolean {
  const unobserved = release.type === "CallExpression" ? release.arguments[0] : undefined;
  const [one, other] = [observed, unobserved].map(
    (element) => element && functionTaking(placeOf(file, element)?.variable),
  );
  return (
    !!observed && !!unobserved && one !== undefined && one === other && !mayBeSameObject(file, observed, unobserved)
  );
}

/** The callback is passed its observer second. */
function stopsByParameter(file: File, callback: Node | undefined): Node[] {
  const parameter = callback && parameterAt(functionOf(file, callback), 1);
  const place = parameter && placeOf(file, parameter);
  return place ? occurrencesOf(file, place).flatMap((use) => closingAt(use, STOPS) ?? []) : [];
}
