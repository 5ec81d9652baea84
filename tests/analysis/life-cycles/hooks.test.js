// The tables of hooks, held against the frameworks themselves.
import { describe, expect, test, vi } from "vitest";
import { HOOKS, REACT_EFFECTS, SCOPED_WATCHERS, TEARDOWN_HOOKS } from "../../../src/analysis/platform/index.ts";
import { FRAMEWORKS, mountReact, mountSvelte, mountVue, react, solid, vue } from "./frameworks.js";
import { settled } from "./page.js";

const EXPORTS = Object.entries(FRAMEWORKS).flatMap(([module, { names, mount }]) =>
  names.map((name) => ({ module, name, mount, key: HOOKS.has(`${module}:${name}`) ? `${module}:${name}` : name })),
);
const RUNNABLE = EXPORTS.filter(({ key }) => HOOKS.has(key));

/** Updates a component twice, and unmounts it. */
async function liveThrough(component) {
  for (const step of [settled, component.update, settled, component.update, settled, component.unmount, settled])
    await step();
}

describe.each(RUNNABLE)("$name of $module", ({ name, key, mount }) => {
  const { runsAgain, callsReturned } = HOOKS.get(key);

  test(runsAgain ? "runs again" : "runs once", async () => {
    const run = vi.fn();
    await liveThrough(mount(name, run));
    expect(run).toHaveBeenCalled();
    expect(run.mock.calls.length > 1).toBe(runsAgain);
  });

  test(callsReturned ? "calls what each run returns" : "never calls what a run returns", async () => {
    const cleanUp = vi.fn();
    const run = vi.fn(() => cleanUp);
    await liveThrough(mount(name, run));
    expect(cleanUp).toHaveBeenCalledTimes(callsReturned ? run.mock.calls.length : 0);
  });

  test("never calls what an async run returns", async () => {
    const cleanUp = vi.fn();
    const run = vi.fn(async () => cleanUp);
    await liveThrough(mount(name, run));
    expect(run).toHaveBeenCalled();
    expect(cleanUp).not.toHaveBeenCalled();
  });
});

test("only the hooks of Angular and of other libraries are taken on trust", () => {
  const trusted = [...HOOKS.keys()].filter((key) => !RUNNABLE.some((hook) => hook.key === key));
  expect(trusted.sort()).toEqual([
    "@angular/core:effect",
    "afterEveryRender",
    "afterNextRender",
    "afterRenderEffect",
    "effect",
    "useIsomorphicLayoutEffect",
  ]);
});

test.each([...REACT_EFFECTS].filter((name) => name in react))("%s with no inputs runs once", async (name) => {
  const cleanUp = vi.fn();
  const run = vi.fn(() => cleanUp);
  await liveThrough(mountReact(() => void react[name](run, [])));
  expect([run.mock.calls.length, cleanUp.mock.calls.length]).toEqual([1, 1]);
});

test("$effect.pre is an $effect", async () => {
  const cleanUp = vi.fn();
  await liveThrough(FRAMEWORKS.svelte.mount("$effect.pre", () => cleanUp));
  expect(cleanUp).toHaveBeenCalledTimes(3);
});

describe("teardown hooks", () => {
  const ofComponents = EXPORTS.filter(({ name }) => TEARDOWN_HOOKS.has(name) && name !== "onWatcherCleanup");

  test.each(ofComponents)("$name of $module runs as the component ends", async ({ name, mount }) => {
    const teardown = vi.fn();
    const component = mount(name, teardown);
    await settled();
    expect(teardown).not.toHaveBeenCalled();
    component.unmount();
    await settled();
    expect(teardown).toHaveBeenCalledOnce();
  });

  test.each([
    ["vue", "watchEffect", vue.onWatcherCleanup],
    ["solid-js", "createEffect", solid.onCleanup],
  ])("in %s, each run of %s has a teardown of its own", async (module, name, register) => {
    const teardown = vi.fn();
    await liveThrough(FRAMEWORKS[module].mount(name, () => void register(teardown)));
    expect(TEARDOWN_HOOKS).toContain(register === solid.onCleanup ? "onCleanup" : "onWatcherCleanup");
    expect(teardown).toHaveBeenCalledTimes(3);
  });
});

describe.each([...SCOPED_WATCHERS])("Vue's %s", (name) => {
  test.each([
    ["stops with its component if the set-up makes it", (make) => make(), 0],
    ["goes on if it is made after a wait", (make) => Promise.resolve().then(make), 1],
  ])("%s", async (_, schedule, laterRuns) => {
    const state = vue.ref(0);
    const run = vi.fn(() => state.value);
    const make = () => (name === "watch" ? vue.watch(state, run) : vue[name](run));
    await liveThrough(mountVue(() => ({ setup: () => void schedule(make) })));
    run.mockClear();
    state.value++;
    await settled();
    expect(run).toHaveBeenCalledTimes(laterRuns);
  });
});

test("Svelte runs a module script once, and the other script for each instance", () => {
  const runs = [];
  mountSvelte('given.push("instance");', runs, 'given.push("module");').mountAnother();
  expect(runs).toEqual(["module", "instance", "instance"]);
});
