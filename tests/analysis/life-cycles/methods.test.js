// The methods that start, update and end an object, held against the frameworks themselves.
import { describe, expect, test } from "vitest";
import { LIFE_CYCLES, ONE_TIME_STARTS } from "../../../src/analysis/platform/index.ts";
import { container, lit, mountReact, mountVue, react, window } from "./frameworks.js";
import { settled } from "./page.js";

/** Gives `holder` each of the named methods, which note their calls and then do what they did before. */
function noting(holder, names, calls) {
  for (const name of names) {
    const inherited = holder[name];
    holder[name] = function (...given) {
      calls.push(name);
      if (inherited) return inherited.apply(this, given);
      return name === "shouldComponentUpdate" ? true : null;
    };
  }
  return holder;
}

let elements = 0;

function mountElement(prepare) {
  class Shown extends lit.LitElement {
    static properties = { count: {} };
  }
  prepare(Shown);
  const tag = `shown-${elements++}`;
  window.customElements.define(tag, Shown);
  const [parent, element] = [container(), window.document.createElement(tag)];
  const resume = () => parent.append(element);
  let count = 0;
  resume();
  return { element, resume, update: () => element.setAttribute("count", count++), unmount: () => element.remove() };
}

/** How to mount an object with the named methods, and the names that only other frameworks and versions call. */
const DRIVERS = {
  react: {
    mount(names, calls) {
      class Shown extends react.Component {
        render() {
          return null;
        }
      }
      noting(Shown.prototype, names, calls);
      return mountReact(Shown);
    },
    trusted: [],
  },
  vue: {
    mount: (names, calls) => mountVue(() => noting({}, names, calls)),
    trusted: ["beforeDestroy", "destroyed"],
  },
  element: {
    mount: (names, calls) => mountElement(({ prototype }) => noting(prototype, names, calls)),
    trusted: ["componentWillLoad", "componentDidLoad"],
  },
  litController: {
    mount: (names, calls) =>
      mountElement((Shown) => Shown.addInitializer((host) => host.addController(noting({}, names, calls)))),
    trusted: [],
  },
};

/** How often the method is called in each stage of one object's life. One at a time, since some rule others out. */
async function callsOf(mount, name) {
  const calls = [];
  const countAfter = async (step) => {
    await step?.();
    await settled();
    return calls.splice(0).length;
  };
  const object = mount([name], calls);
  return {
    start: await countAfter(),
    update: await countAfter(object.update),
    end: await countAfter(object.unmount),
    resumption: await countAfter(object.resume),
  };
}

describe.each(Object.entries(DRIVERS))("%s", (framework, { mount, trusted }) => {
  const { starts, updates, ends, resumes } = LIFE_CYCLES[framework];
  const runnable = (names) => [...names].filter((name) => !trusted.includes(name));

  test.each(runnable(starts))("%s starts it", async (name) => {
    const resumption = resumes && !ONE_TIME_STARTS.has(name) ? 1 : 0;
    expect(await callsOf(mount, name)).toEqual({ start: 1, update: 0, end: 0, resumption });
  });

  test.each(runnable(updates))("%s runs again while it lives", async (name) => {
    const { update, end } = await callsOf(mount, name);
    expect(update).toBeGreaterThan(0);
    expect(end).toBe(0);
  });

  test.each(runnable(ends))("%s ends it", async (name) => {
    // Vue deactivates a kept component whenever it leaves the page.
    const update = name === "deactivated" ? 1 : 0;
    expect(await callsOf(mount, name)).toEqual({ start: 0, update, end: 1, resumption: 0 });
  });
});
