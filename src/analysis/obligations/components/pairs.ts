import { eventNameOf, methodNamed, registrationAt, triggersOf } from "../../flow/index.js";
import { ADDERS, hidingEventsFor, oppositeName } from "../../platform/index.js";
import {
  callsNamed,
  contains,
  groupBy,
  isFunction,
  passedTo,
  perFile,
  remembered,
  type File,
  type FunctionNode,
} from "../../syntax/index.js";
import {
  functionOf,
  homeOf,
  hostOf,
  isSamePlace,
  nameOf,
  resolved,
  returnsOf,
  type Place,
} from "../../values/index.js";
import type { Component } from "../model.js";
import { firstReleaseIn, objectComponent, scopeOf } from "./objects.js";

/** What a factory makes, where it returns the way to end that: a function, or an object with a teardown. */
export const factoryComponent = remembered((file, factory: FunctionNode): Component | undefined => {
  for (const result of returnsOf(file, factory).map((value) => resolved(file, value))) {
    if (!contains(factory, result)) continue;
    const product =
      result.type === "ObjectExpression" ? objectComponent(file, homeOf(file, result), "constructor") : undefined;
    if (product) return { ...product, scope: factory };
    if (isFunction(result) && result.params.length === 0 && firstReleaseIn(file, result))
      return {
        kind: "disposable",
        scope: factory,
        cleanUps: [result],
        ignoredCleanUps: [],
        teardown: result,
        teardownName: "the returned clean-up",
        resumes: false,
        isSingle: false,
      };
  }
  return undefined;
}, undefined);

/** The time between a method such as `bindEvents` and its opposite, in an object with no teardown of its own. */
export function pairedComponent(file: File, owner: Place, starter: string): Component | undefined {
  const name = oppositeName(starter);
  const teardown = name === undefined ? undefined : methodNamed(file, owner, name);
  if (!teardown || objectComponent(file, owner, "")) return undefined;
  // With no evidence but a sibling's release, since nothing says how often the pair is used.
  return {
    kind: "disposable",
    scope: scopeOf(file, owner),
    cleanUps: [teardown],
    ignoredCleanUps: [],
    teardown,
    teardownName: `\`${nameOf(file, teardown)}\``,
    resumes: true,
    isSingle: true,
  };
}

const additionsByEvent = perFile((file) => {
  const additions = callsNamed(file, ADDERS).flatMap((call) => registrationAt(file, call) ?? []);
  return groupBy(additions, (addition) => eventNameOf(file, addition));
});

/** The time for which a view is shown, where `handler` runs as it appears and another handler as it is hidden. */
export function shownComponent(file: File, handler: FunctionNode): Component | undefined {
  for (const trigger of triggersOf(file, handler)) {
    if (trigger.kind !== "event") continue;
    const showing = passedTo(trigger.site)?.call;
    const view = showing?.type === "CallExpression" && registrationAt(file, showing)?.target;
    const hidings = hidingEventsFor(trigger.name)
      .flatMap((event) => additionsByEvent(file).get(event) ?? [])
      .filter(({ target }) => view && target && isSamePlace(file, view, target));
    const cleanUps = hidings.flatMap(({ listener }) => (listener && functionOf(file, listener)) ?? []);
    const [hiding] = hidings;
    if (hiding && cleanUps.length > 0)
      return {
        kind: "mounted",
        scope: hostOf(trigger.site),
        cleanUps,
        ignoredCleanUps: [],
        teardown: cleanUps[0],
        teardownName: `the \`${eventNameOf(file, hiding)}\` handler`,
        resumes: true,
        isSingle: false,
      };
  }
  return undefined;
}
