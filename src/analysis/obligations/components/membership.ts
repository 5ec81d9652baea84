import { ownerOf, triggersOf } from "../../flow/index.js";
import {
  bodyAround,
  closest,
  contains,
  isFunction,
  remembered,
  type File,
  type FunctionNode,
  type Node,
} from "../../syntax/index.js";
import {
  hostOf,
  isInConstructor,
  isInInstanceScript,
  isPublic,
  nameOf,
  placeOf,
  type Place,
} from "../../values/index.js";
import type { Component, Membership } from "../model.js";
import { hookRunning, runComponent, setUpComponent } from "./hooks.js";
import { isStartOf, objectComponent } from "./objects.js";
import { factoryComponent, pairedComponent, shownComponent } from "./pairs.js";

/** The way from some code up to a start is followed through this many functions. */
const MAX_FUNCTIONS = 24;

/** What runs `node`: a function, a field's first value, or the program. */
function runnerOf(node: Node): Node {
  const host = hostOf(node);
  const field = closest(node, (ancestor) => ancestor.type === "PropertyDefinition");
  return field && contains(host, field) && host !== field ? field : host;
}

function objectOf(file: File, runner: Node): Place | undefined {
  if (runner.type === "PropertyDefinition") return runner.static ? undefined : placeOf(file, runner)?.parent;
  return isFunction(runner) ? ownerOf(file, runner) : undefined;
}

/** The component that `runner` starts. */
const componentStartedBy = remembered((file, runner: Node): Component | undefined => {
  const hook = hookRunning(file, runner);
  if (hook && isFunction(runner)) return runComponent(file, runner, hook, componentAround(file, hook.call));
  const owner = objectOf(file, runner);
  const isBuilding = !isFunction(runner) || isInConstructor(file, runner.body);
  const name = isBuilding ? "constructor" : nameOf(file, runner);
  const object =
    owner && isStartOf(file, owner, name)
      ? objectComponent(file, owner, name)
      : owner && pairedComponent(file, owner, name);
  if (object || !isFunction(runner)) return object ?? setUpComponent(file, runner);
  return setUpComponent(file, runner) ?? shownComponent(file, runner) ?? factoryComponent(file, runner);
}, undefined);

/** The component in whose code `node` is written. */
export function componentAround(file: File, node: Node): Component | undefined {
  for (let runner = runnerOf(node); ; runner = runnerOf(runner)) {
    const owner = objectOf(file, runner);
    const component = (owner && objectComponent(file, owner, "")) ?? setUpComponent(file, runner);
    if (runner.type === "Program") return isInInstanceScript(file, node) ? component : undefined;
    if (component) return component;
  }
}

/** The component that runs `node`: from its start if some way leads from there, or else later in its life. */
export const membershipOf = remembered((file, node: Node): Membership | undefined => {
  const around = componentAround(file, node);
  const routes = new Map([[runnerOf(node), { route: [node], isAtStart: true }]]);
  for (const [runner, { route, isAtStart }] of routes) {
    const site = route.at(-1) ?? node;
    const isModuleCode = runner.type === "Program" && !isInInstanceScript(file, site);
    const component = isModuleCode ? undefined : componentStartedBy(file, runner);
    if (component) return { component, start: isAtStart ? runner : undefined, route };
    if (!isFunction(runner) || (!around && isSharedHelper(file, runner))) continue;
    for (const { kind, site: next } of triggersOf(file, runner)) {
      const isInside = !around || contains(around.scope, next);
      if (next === runner && bodyAround(next).type === "Program") continue;
      if (!isInside || routes.size >= MAX_FUNCTIONS || routes.has(runnerOf(next)) || kind === "outside") continue;
      const isStraightOn = kind === "call" || kind === "continuation";
      routes.set(runnerOf(next), { route: [...route, next], isAtStart: isAtStart && isStraightOn });
    }
  }
  return around && { component: around, start: undefined, route: [node] };
}, undefined);

/** An exported function serves callers that this file does not show. */
function isSharedHelper(file: File, helper: FunctionNode): boolean {
  return !ownerOf(file, helper) && isPublic(file, helper);
}
