import { hookCalledBy, isRendered, isTeardownHook, triggersOf, type HookCall } from "../../flow/index.js";
import { HOOKS, isFrameName, isRootName, isSingleComponentFile, TEARDOWN_HOOKS } from "../../platform/index.js";
import {
  bodyAround,
  callsNamed,
  functionTaking,
  groupBy,
  isFunction,
  lastName,
  perFile,
  remembered,
  variableOf,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../../syntax/index.js";
import { branchesOf, functionOf, isInInstanceScript, nameOf, returnsOf } from "../../values/index.js";
import type { Component } from "../model.js";

const hookCallsByBody = perFile((file) => {
  const calls = callsNamed(file, [...HOOKS.keys(), ...TEARDOWN_HOOKS]);
  return groupBy(
    calls.filter((call) => isTeardownHook(call) || hookCalledBy(file, call)),
    bodyAround,
  );
});

/** The hook whose callback `body` is. */
export function hookRunning(file: File, body: Node): HookCall | undefined {
  if (!isFunction(body)) return undefined;
  return triggersOf(file, body).flatMap((trigger) => (trigger.kind === "hook" ? trigger.hook : []))[0];
}

function returnedBy(file: File, run: FunctionNode): FunctionNode[] {
  return returnsOf(file, run)
    .flatMap(branchesOf)
    .flatMap((result) => functionOf(file, result) ?? []);
}

/** The callbacks that `region` leaves with `onUnmounted` and its like, or with the `onCleanup` that it is passed. */
export const registeredCleanUps = remembered((file, region: Node): readonly Node[] => {
  const isRun = hookRunning(file, region) !== undefined;
  const registers = (call: Call): boolean =>
    isTeardownHook(call) || (isRun && functionTaking(variableOf(file, call.callee)) === region);
  return within(file, region, "CallExpression")
    .filter(registers)
    .flatMap(({ arguments: [callback] }) => (callback ? (functionOf(file, callback) ?? callback) : []));
}, []);

/** All that runs when one run of a hook's callback ends. */
export function cleanUpsOfRun(file: File, hook: HookCall): readonly Node[] {
  const run = functionOf(file, hook.callback);
  if (!run) return [];
  return [...(hook.callsReturned && !run.async ? returnedBy(file, run) : []), ...registeredCleanUps(file, run)];
}

/** The component that `body` sets up or renders: a function that calls hooks, or a component file's top level. */
export const setUpComponent = remembered((file, body: Node): Component | undefined => {
  const calls = hookCallsByBody(file).get(body) ?? [];
  const hooks = calls.flatMap((call) => hookCalledBy(file, call) ?? []);
  const isReact = isFunction(body) && isRendered(file, body);
  const isFile = body.type === "Program" && body.body.some((statement) => isInInstanceScript(file, statement));
  // A watcher alone shows no component: stores and modules have them too.
  const mounts =
    calls.some(isTeardownHook) || hooks.some(({ runsAgain, name }) => !runsAgain || name.startsWith("use"));
  if (!isReact && !isFile && (!mounts || body.type === "Program" || hookRunning(file, body))) return undefined;
  const registered = registeredCleanUps(file, body);
  const teardownCall = calls.find(isTeardownHook);
  const teardown = teardownCall?.arguments[0] && functionOf(file, teardownCall.arguments[0]);
  const usual = isReact
    ? "an effect's clean-up"
    : (hooks.find(({ runsAgain }) => !runsAgain)?.remedy ??
      (file.name.endsWith(".svelte") ? "`onDestroy`" : "`onUnmounted`"));
  return {
    kind: "mounted",
    scope: body,
    cleanUps: [...registered, ...hooks.flatMap((hook) => cleanUpsOfRun(file, hook))],
    ignoredCleanUps: [],
    teardown,
    teardownName: teardownCall ? `\`${lastName(teardownCall.callee)}\`` : usual,
    resumes: teardownCall !== undefined && lastName(teardownCall.callee) === "onDeactivated",
    isSingle:
      isFunction(body) && nameOf(file, body) !== "setup" ? isRootFunction(nameOf(file, body)) : isRootFile(file),
    isFrame: isFrameName(isFunction(body) && nameOf(file, body) !== "setup" ? nameOf(file, body) : stemOf(file)),
  };
}, undefined);

function isRootFunction(name: string): boolean {
  return isRootName(name) && !name.startsWith("use");
}

export function isRootFile(file: File): boolean {
  return isRootName(stemOf(file)) || isSingleComponentFile(file.name);
}

export function stemOf({ name }: File): string {
  return name.replace(/\.\w+$/, "");
}

/** One run of a hook's callback, inside the component `around` it. */
export function runComponent(file: File, run: FunctionNode, hook: HookCall, around: Component | undefined): Component {
  const own = cleanUpsOfRun(file, hook);
  const isHonoured = hook.callsReturned && !run.async;
  const teardown = own.find(isFunction);
  const leavesItToComponent = !teardown && !hook.runsAgain && !hook.name.startsWith("use") && around?.teardown;
  return {
    kind: "mounted",
    scope: around?.scope ?? run,
    cleanUps: [...own, ...(around?.cleanUps ?? [])],
    ignoredCleanUps: isHonoured ? [] : returnedBy(file, run),
    teardown: leavesItToComponent || teardown,
    teardownName: leavesItToComponent
      ? around.teardownName
      : teardown
        ? `the clean-up of \`${hook.name}\``
        : hook.remedy,
    resumes: false,
    // A watcher with no component around it lasts as long as its module or store.
    isSingle: around?.isSingle ?? hook.runsAgain,
    isFrame: around?.isFrame,
  };
}
