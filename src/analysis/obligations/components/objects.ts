import { decoratorsOf, eventNameOf, lifeCycleOf, methodNamed, registrationAt, triggersOf } from "../../flow/index.js";
import {
  ADDERS,
  DISPOSERS,
  hidingEventsFor,
  INITIALISERS,
  isFrameName,
  isReleasingName,
  isRootName,
  oppositeName,
  STOPPERS,
  type LifeCycle,
} from "../../platform/index.js";
import {
  callsNamed,
  consumerOf,
  contains,
  groupBy,
  isFunction,
  isModuleLevel,
  isNullish,
  lastName,
  passedTo,
  perFile,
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
  constantOf,
  functionOf,
  homeOf,
  hostOf,
  isInstance,
  isPublic,
  isSamePlace,
  lifetimeOf,
  nameOf,
  occurrencesOf,
  optionOf,
  regionsRunBy,
  resolved,
  returnsOf,
  storedHome,
  writesOf,
  type Place,
} from "../../values/index.js";
import type { Component } from "../model.js";
import { isRootFile, registeredCleanUps, stemOf } from "./hooks.js";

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

const componentsOf = remembered((_, __: Place) => new Map<string, Component | undefined>(), new Map());

function scopeOf(file: File, owner: Place): Node {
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
      isFrame: isFrameName(isInstance(owner) ? (owner.parent?.key ?? "") : stemOf(file)),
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

function constructionsOf(file: File, owner: Place): Node[] {
  const uses = isInstance(owner) && owner.parent ? occurrencesOf(file, owner.parent) : [];
  return uses.map(consumerOf).filter((consumer, i) => consumer.type === "NewExpression" && consumer.callee === uses[i]);
}

/** Whether the file makes an instance, and later empties the place that holds it. */
function isDroppedByItsUser(file: File, owner: Place): boolean {
  return constructionsOf(file, owner).some((construction) => {
    const home = storedHome(file, construction);
    return (
      home &&
      writesOf(file, home).some(
        ({ node, value }) =>
          value &&
          isNullish(value) &&
          node.type === "AssignmentExpression" &&
          !INITIALISERS.has(nameOf(file, hostOf(node))),
      )
    );
  });
}

/** Whether the program makes only one such object: the root component, a root service, or a module's own instance. */
export const isSingle = remembered((file, owner: Place): boolean => {
  if (!isInstance(owner)) return lifeCycleOf(file, owner) ? isRootFile(file) : isModulesOwn(file, owner);
  const isProvidedInRoot = decoratorsOf(classAt(owner.parent)).some(({ arguments: [options] }) => {
    const injector = options && optionOf(file, options, "providedIn");
    return injector && constantOf(file, injector) === "root";
  });
  if (isProvidedInRoot || isRootName(owner.parent?.key ?? "")) return true;
  const [construction, another] = constructionsOf(file, owner);
  if (!construction || another) return false;
  const home = storedHome(file, construction);
  return (
    isModuleLevel(construction) ||
    (home !== undefined &&
      (home.parent === owner.parent || isModuleLevel(home.variable?.defs[0]?.name ?? construction)))
  );
}, false);

/** A module's exports, or a literal at its top level that is not passed on to become a class or a mixin. */
function isModulesOwn(file: File, owner: Place): boolean {
  return (
    owner.external !== undefined || (lifetimeOf(file, owner) === "module" && !(owner.node && passedTo(owner.node)))
  );
}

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
