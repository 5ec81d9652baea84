import { decoratorsOf, lifeCycleOf, methodNamed } from "../../flow/index.js";
import {
  DISPOSERS,
  INITIALISERS,
  isFrameName,
  isReleasingName,
  STOPPERS,
  type LifeCycle,
} from "../../platform/index.js";
import {
  lastName,
  remembered,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../syntax/index.js";
import {
  callSitesOf,
  classAt,
  functionOf,
  hostOf,
  isInstance,
  isPublic,
  nameOf,
  regionsRunBy,
  writesOf,
  type Place,
} from "../../values/index.js";
import type { Component } from "../model.js";
import { registeredCleanUps, stemOf } from "./hooks.js";
import { isDroppedByItsUser, isSingle } from "./singles.js";

/** The first call by which `region` lets something go. */
export const firstReleaseIn = remembered((file, region: Node): Call | undefined => {
  const calls = regionsRunBy(file, region).flatMap((part) => within(file, part, "CallExpression"));
  return calls.find(({ callee }) => isReleasingName(lastName(callee)) && !functionOf(file, callee));
}, undefined);

function methodsNamed(file: File, owner: Place, names: Iterable<string>): FunctionNode[] {
  return [...names].flatMap((name) => methodNamed(file, owner, name) ?? []);
}

/** Whether `name` is a method that starts `owner`. */
export function isStartOf(file: File, owner: Place, name: string): boolean {
  const cycle = lifeCycleOf(file, owner);
  if (cycle) return name === "constructor" || cycle.starts.has(name) || cycle.updates.has(name);
  return (
    INITIALISERS.has(name) ||
    [...STOPPERS].some(([stopper, starts]) => starts.has(name) && methodNamed(file, owner, stopper))
  );
}

/** The object as a component, for code that the method `starter` runs; empty for code that runs later. */
export function objectComponent(file: File, owner: Place, starter: string): Component | undefined {
  const known = componentsOf(file, owner);
  if (!known.has(starter)) known.set(starter, describeObject(file, owner, starter));
  return known.get(starter);
}

const componentsOf = remembered<Place, Map<string, Component | undefined>>(() => new Map(), new Map());

/** A service that is not declared to be the root's is still mostly provided there. */
function isService(scope: Node): boolean {
  return decoratorsOf(scope).some(({ callee }) => lastName(callee) === "Injectable");
}

export function scopeOf(file: File, owner: Place): Node {
  return (
    (isInstance(owner) ? classAt(owner.parent) : (owner.node ?? writesOf(file, owner)[0]?.value)) ?? file.source.ast
  );
}

function describeObject(file: File, owner: Place, starter: string): Component | undefined {
  const cycle = lifeCycleOf(file, owner);
  const scope = scopeOf(file, owner);
  const ends = methodsNamed(file, owner, [...(cycle?.ends ?? []), ...DISPOSERS, ...STOPPERS.keys()]);
  const common = { scope, ignoredCleanUps: [], isSingle: isSingle(file, owner) };
  if (cycle) {
    const cleanUps = [...methodsNamed(file, owner, [...cycle.ends, ...DISPOSERS]), ...registeredCleanUps(file, scope)];
    const names = endsAfter(cycle, starter);
    const [teardown] = methodsNamed(file, owner, names);
    const teardownName = `\`${teardown ? nameOf(file, teardown) : (names[0] ?? "")}\``;
    return {
      ...common,
      kind: "mounted",
      isFrame: isService(scope) || isFrameName(isInstance(owner) ? (owner.parent?.key ?? "") : stemOf(file)),
      cleanUps,
      teardown,
      teardownName,
      resumes: cycle.resumes,
    };
  }
  const [disposer] = methodsNamed(file, owner, DISPOSERS);
  const teardown = disposer ?? stopperFor(file, owner, starter);
  if (!teardown) {
    const isDropped = isDroppedByItsUser(file, owner);
    return isDropped
      ? { ...common, kind: "disposable", cleanUps: ends, teardown, teardownName: "a `dispose` method", resumes: false }
      : undefined;
  }
  const name = nameOf(file, teardown);
  return {
    ...common,
    kind: disposer || firstReleaseIn(file, teardown) ? "disposable" : "commanded",
    cleanUps: ends,
    teardown,
    teardownName: `\`${name}\``,
    resumes: !disposer,
    isSingle: common.isSingle || name === "shutdown",
  };
}

/** What `activated` does is undone by `deactivated`, and nothing else is. */
function endsAfter({ ends }: LifeCycle, starter: string): string[] {
  return [...ends].filter((name) => (name === "deactivated") === (starter === "activated"));
}

/** The `stop`, `close` or the like that ends what `starter` began. Where there is an `open`, `close` undoes only that. */
function stopperFor(file: File, owner: Place, starter: string): FunctionNode | undefined {
  const constructor = methodNamed(file, owner, "constructor");
  const isPartOfBuilding = (start: FunctionNode): boolean =>
    callSitesOf(file, start).some((call) => hostOf(call) === constructor);
  for (const [name, opposites] of STOPPERS) {
    const stopper = methodNamed(file, owner, name);
    if (!stopper || isHalfOfRestart(file, stopper)) continue;
    if (opposites.has(starter)) return stopper;
    const endsAll = INITIALISERS.has(starter) && name !== "hide" && name !== "disable";
    if (endsAll && methodsNamed(file, owner, opposites).every(isPartOfBuilding) && firstReleaseIn(file, stopper))
      return stopper;
  }
  return undefined;
}

/** A private method that others call and then go on from is a step, not the end. */
function isHalfOfRestart(file: File, stopper: FunctionNode): boolean {
  return !isPublic(file, stopper) && callSitesOf(file, stopper).length > 1;
}
