import { EventEmitter } from "node:events";

/**
 * The globals of a program that leaks: a clock that `tick()` advances, a `bus`, a `page`, a `store` and a `feed`, a `log`, and
 * effects that `rerun()` and `unmount()` drive. `live()` counts all that is still registered.
 */
export function makeWorld() {
  const [timers, subscribers, effects] = [new Map(), [], []];
  const bus = new EventEmitter();
  let lastId = 0;
  const starter = (repeats) => (callback) => {
    timers.set(++lastId, { callback, repeats });
    return lastId;
  };
  const cancel = (id) => void timers.delete(id);
  const clock = {
    setInterval: starter(true),
    setTimeout: starter(false),
    requestAnimationFrame: starter(false),
    clearInterval: cancel,
    clearTimeout: cancel,
    cancelAnimationFrame: cancel,
  };
  function subscribe(callback) {
    subscribers.push(callback);
    return () => void subscribers.splice(subscribers.indexOf(callback), 1);
  }
  const unmount = () => effects.forEach(({ cleanUp }) => cleanUp?.());
  return {
    ...clock,
    window: clock,
    bus,
    page: new EventTarget(),
    log: [],
    store: { subscribe, publish: () => [...subscribers].forEach((callback) => callback()) },
    feed: { subscribe: (callback) => ({ unsubscribe: subscribe(callback) }) },
    tick() {
      for (const [id, { callback, repeats }] of [...timers]) {
        if (!repeats) timers.delete(id);
        callback();
      }
    },
    live: () => timers.size + subscribers.length + bus.eventNames().flatMap((name) => bus.listeners(name)).length,
    useRef: (current) => ({ current }),
    useEffect: (effect) => void effects.push({ effect, cleanUp: effect() }),
    unmount,
    rerun() {
      unmount();
      for (const one of effects) one.cleanUp = one.effect();
    },
    fail: () => Promise.reject(new RangeError("The work failed.")),
  };
}

const DECLARATIONS = `
declare global {
  var bus: import("node:events").EventEmitter, page: EventTarget;
  var store: { subscribe(callback: () => void): () => void; publish(): void };
  var feed: { subscribe(callback: () => void): { unsubscribe(): void } };
}
declare const log: unknown[];
declare function tick(): void;
declare function live(): number;
declare function fail(): Promise<never>;`;

/** A program for `testSuggestions` whose `run()` has the body `scenario`. */
export function program(name, code, scenario, before, ...after) {
  const text = `${code}\nexport async function run() { ${scenario} }${name.endsWith(".ts") ? DECLARATIONS : ""}\n`;
  return { name, text, before, after, globals: makeWorld };
}

/** A class `Part` with these members, whose `dispose` has the lines `teardown`. */
export const part = (members, teardown = "log.push('end');", name = "dispose") => `export class Part {
  ${members}
  ${name}() {
    ${teardown}
  }
}`;

export const DISPOSE = "new Part().dispose(); return live();";
export const DISPOSE_TWICE = "const one = new Part(); one.dispose(); one.dispose(); return live();";
