// The tables of events, timers and calls that throw, held against Node, the DOM and RxJS.
import { spawn } from "node:child_process";
import crypto from "node:crypto";
import { EventEmitter, once } from "node:events";
import { PassThrough } from "node:stream";
import { JSDOM } from "jsdom";
import * as rx from "rxjs";
import { afterAll, describe, expect, test, vi } from "vitest";
import * as platform from "../../src/analysis/platform/index.ts";

const { window } = new JSDOM("", { pretendToBeVisual: true });
afterAll(() => window.close());

describe("listeners", () => {
  const TARGETS = {
    EventEmitter: { make: () => new EventEmitter(), send: (target) => target.emit("a") },
    EventTarget: { make: () => new EventTarget(), send: (target) => target.dispatchEvent(new Event("a")) },
  };

  /** How often a listener hears two events, after it was added `before` times and then passed to `method`. */
  function heard({ make, send }, method, before) {
    const [target, listener] = [make(), vi.fn()];
    if (before) (target.on ?? target.addEventListener).call(target, "a", listener);
    try {
      target[method]("a", listener);
    } catch {
      // A method that takes no event and listener neither adds nor removes.
    }
    listener.mockClear();
    send(target);
    send(target);
    return listener.mock.calls.length;
  }

  describe.each(Object.entries(TARGETS))("of an %s", (_, kind) => {
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(kind.make()));
    test.each([
      ["ADDERS", (method) => heard(kind, method, 0) > 0],
      ["ONE_SHOT_ADDERS", (method) => heard(kind, method, 0) === 1],
      ["REMOVERS", (method) => heard(kind, method, 1) === 0],
    ])("%s has those methods that behave so, and no other", (table, behaves) => {
      expect(methods.filter((method) => platform[table].has(method))).toEqual(methods.filter(behaves));
    });
  });
});

describe("events", () => {
  function eventsOf(emitter) {
    const emit = vi.spyOn(emitter, "emit");
    return () => emit.mock.calls.map(([event]) => event);
  }

  test("a stream that is ended twice sends each final event once, after all its data", async () => {
    const stream = new PassThrough();
    const events = eventsOf(stream);
    stream.on("data", () => {}).write("a");
    await once(stream.end("b").end(), "close");
    stream.destroy();
    const afterData = events().slice(events().lastIndexOf("data"));
    expect(afterData.filter((event) => platform.FINAL_EVENTS.has(event)).sort()).toEqual(["close", "end", "finish"]);
  });

  test("all that a child process says of its life comes once", async () => {
    const child = spawn(process.execPath, ["-e", ""], { stdio: ["ignore", "ignore", "ignore", "ipc"] });
    const events = eventsOf(child);
    await once(child, "close");
    const known = events().filter((event) => platform.ONE_TIME_EVENTS.has(event));
    expect(known.sort()).toEqual(["close", "disconnect", "exit", "spawn"]);
  });

  test.each([...platform.ONE_TIME_PAGE_EVENTS])("a page sends %s once", async (event) => {
    const page = new JSDOM("").window;
    const listener = vi.fn();
    page.addEventListener(event, listener);
    await once(page, "load");
    expect(listener).toHaveBeenCalledOnce();
  });
});

describe.each([
  ["Node", globalThis],
  ["the DOM", window],
])("timers in %s", (_, scope) => {
  // Node's `clearImmediate` corrupts its own queue when it is given another kind of handle.
  const cancellers = [...platform.ALL_CANCELLERS].filter((name) => name in scope && name !== "clearImmediate");
  const starters = [...platform.CANCELLERS].filter(([starter]) => starter in scope);

  test.each(starters)("%s is cancelled by %j, and by no other", async (starter, expected) => {
    const tried = cancellers.map((canceller) => {
      const callback = vi.fn();
      const handle = scope[starter](callback, 0);
      scope[canceller](handle);
      return { canceller, callback, handle };
    });
    // Timers of one kind and delay run in the order of their start.
    const last = await new Promise((resolve) => {
      const handle = scope[starter](() => resolve(handle), 0);
    });
    for (const handle of [last, ...tried.map((one) => one.handle)]) scope[expected[0]](handle);
    const effective = tried.filter(({ callback }) => callback.mock.calls.length === 0);
    expect(effective.map(({ canceller }) => canceller).sort()).toEqual(expected.toSorted());
  });
});

test.each([
  ["then", (callback) => Promise.resolve().then(callback)],
  ["catch", (callback) => Promise.reject(new Error()).catch(callback)],
  ["finally", (callback) => Promise.resolve().finally(callback)],
  ["nextTick", process.nextTick],
  ["queueMicrotask", queueMicrotask],
  ["setImmediate", setImmediate],
  ["setTimeout", setTimeout],
  ["requestAnimationFrame", window.requestAnimationFrame],
])("%s is listed as calling back later, and does", async (name, defer) => {
  const order = [];
  await new Promise((resolve) => {
    defer(() => resolve(order.push("callback")));
    order.push("caller");
  });
  expect([platform.DEFERRERS.has(name), ...order]).toEqual([true, "caller", "callback"]);
});

describe("calls that throw", () => {
  test.each([...platform.THROWING_CONSTRUCTORS])("new %s throws on a malformed text", (name) => {
    const Class = name === "WebSocket" ? window.WebSocket : globalThis[name];
    expect(Class).toBeTypeOf("function");
    expect(() => new Class("(")).toThrow();
  });

  test.each([...platform.SAFE_FUNCTIONS].filter((name) => name !== "process.exit"))("%s does not", (name) => {
    const call = name.split(".").reduce((holder, key) => holder[key], { Buffer, crypto, process });
    expect(name.startsWith("Buffer.") ? call(8) : call()).toBeDefined();
  });

  test("each safe global is one of Node's or the DOM's", () => {
    const unknown = [...platform.SAFE_GLOBALS].filter((name) => !(name in globalThis || name in window));
    // jsdom has no idle callbacks.
    expect(unknown).toEqual(["requestIdleCallback", "cancelIdleCallback"]);
  });

  test("starting and cancelling a timer is safe, and so is adding and removing a listener", () => {
    const timerCalls = [...platform.CANCELLERS.keys(), ...platform.ALL_CANCELLERS];
    const listenerCalls = [...platform.ADDERS, ...platform.REMOVERS];
    expect(timerCalls.filter((name) => !platform.SAFE_GLOBALS.has(name))).toEqual([]);
    expect(listenerCalls.filter((name) => !platform.SAFE_METHODS.has(name))).toEqual([]);
  });
});

describe("RxJS", () => {
  const ARGUMENTS = {
    take: [2],
    elementAt: [1],
    takeWhile: [(value) => value < 2],
    find: [(value) => value === 2],
    from: [[1]],
    timer: [0],
    range: [2],
    forkJoin: [[rx.of(1)]],
    defer: [() => rx.of(1)],
    throwError: [() => new Error()],
  };
  const call = (name) => rx[name](...(ARGUMENTS[name] ?? []));

  test.each([...platform.COMPLETING_OPERATORS])("%s lets go of a source that never ends", (name) => {
    const source = new rx.Subject();
    source.pipe(call(name)).subscribe({ error() {} });
    expect(source.observed).toBe(true);
    for (const value of [1, 2, 3]) source.next(value);
    expect(source.observed).toBe(false);
  });

  test.each([...platform.FINITE_STREAMS])("%s ends by itself", async (name) => {
    const last = await rx.lastValueFrom(call(name).pipe(rx.materialize()));
    expect(last.kind).toBe(name === "throwError" ? "E" : "C");
  });

  test.each([...platform.ENDLESS_STREAMS])("%s goes on giving values", async (name) => {
    vi.stubGlobal("requestAnimationFrame", window.requestAnimationFrame);
    vi.stubGlobal("cancelAnimationFrame", window.cancelAnimationFrame);
    expect(await rx.lastValueFrom(call(name).pipe(rx.take(3), rx.count()))).toBe(3);
    vi.unstubAllGlobals();
  });

  test.each([...platform.STREAM_COMBINERS])("%s lasts as long as any of its sources", (name) => {
    const source = new rx.Subject();
    const subscription = rx[name](rx.of(1), source).subscribe();
    source.next(1);
    expect(subscription.closed).toBe(false);
    source.complete();
    expect(subscription.closed).toBe(true);
  });

  test("completing a notifier does not set takeUntil off", () => {
    const [source, notifier] = [new rx.Subject(), new rx.Subject()];
    source.pipe(rx.takeUntil(notifier)).subscribe();
    notifier.complete();
    expect(source.observed).toBe(true);
  });
});
