// The tables of collections, held against the engine and against a DOM.
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import * as platform from "../../src/analysis/platform/index.ts";

const { EFFECT_OF_FUNCTION, EFFECT_OF_METHOD } = platform;
const ELEMENTS = [{ n: 3 }, { n: 1 }, { n: 2 }];
const NEW = { n: 9 };
const yes = () => true;

/** Arguments with which each method does its work; the others get a callback. */
const ARGUMENTS = {
  ...{ at: [0], slice: [], concat: [], flat: [], join: [], with: [0, ELEMENTS[0]], splice: [0, 1], toSpliced: [0, 1] },
  ...{
    push: [NEW],
    unshift: [NEW],
    fill: [NEW],
    copyWithin: [0, 1],
    add: [NEW],
    set: [NEW, NEW],
    delete: [ELEMENTS[0]],
  },
  ...{
    sort: [(a, b) => a.n - b.n],
    getOrInsert: [NEW, NEW],
    getOrInsertComputed: [NEW, () => NEW],
    get: [ELEMENTS[0]],
  },
};
const MAKERS = {
  Array: () => [...ELEMENTS],
  Map: () => new Map(ELEMENTS.map((one) => [one, one])),
  Set: () => new Set(ELEMENTS),
};
const methodsOf = (prototype) =>
  Object.getOwnPropertyNames(prototype).filter(
    (name) =>
      typeof Object.getOwnPropertyDescriptor(prototype, name).value === "function" && !(name in Object.prototype),
  );

function call(kind, name) {
  const collection = MAKERS[kind]();
  const takesSet = kind === "Set" && name !== "forEach";
  const result = collection[name](...(ARGUMENTS[name] ?? [takesSet ? new Set() : yes]));
  return { collection, result, left: [...collection.values()] };
}

const isUnchanged = (left) => left.length === ELEMENTS.length && left.every((one, i) => one === ELEMENTS[i]);
const SHOWS = {
  add: (left) => left.length === 4 && left.includes(NEW),
  store: (left) => left.includes(NEW),
  remove: (left) => left.length === 2,
  clear: (left) => !left.some((one) => ELEMENTS.includes(one)),
  reorder: (left) => left.length === 3 && !left.includes(NEW) && !isUnchanged(left),
  lookup: isUnchanged,
  walk: isUnchanged,
};

describe("ECMAScript", () => {
  const methods = Object.keys(MAKERS).flatMap((kind) =>
    methodsOf(globalThis[kind].prototype).map((name) => [kind, name]),
  );

  test.each(methods)("%s#%s has the effect that is listed", (kind, name) => {
    expect(EFFECT_OF_METHOD.has(name)).toBe(true);
    expect(SHOWS[EFFECT_OF_METHOD.get(name)](call(kind, name).left)).toBe(true);
  });

  const arrayMethods = methodsOf(Array.prototype);
  const those = (holds) => new Set(arrayMethods.filter((name) => holds(call("Array", name), name)));
  const ofArrays = (table) => new Set(arrayMethods.filter((name) => table.has(name)));

  test("the methods that make an array", () => {
    expect(those(({ collection, result }) => Array.isArray(result) && result !== collection)).toEqual(
      platform.ARRAY_MAKERS,
    );
  });

  test("the methods that give an element", () => {
    expect(those(({ result }) => ELEMENTS.includes(result))).toEqual(ofArrays(platform.ELEMENT_GETTERS));
  });

  test("the methods that shorten an array", () => {
    expect(those(({ left }) => left.length < ELEMENTS.length)).toEqual(platform.SHORTENERS);
  });

  test.each([...platform.ELEMENT_KEEPERS])("%s gives the same elements", (name) => {
    expect(ELEMENTS).toEqual(expect.arrayContaining([...call("Array", name).result]));
  });

  test("the methods that call back at once, and those that pass an element, its index and the array", () => {
    const callsOf = (name, answer) => {
      const calls = [];
      [...ELEMENTS][name]((...given) => calls.push(given) && answer);
      return calls;
    };
    const callers = arrayMethods.filter((name) => callsOf(name, true).length > 0);
    const visitors = callers.filter((name) => callsOf(name, true)[0].length === 3);
    const visitsAll = (name) => [true, false].every((answer) => callsOf(name, answer).length === ELEMENTS.length);
    expect(new Set(callers)).toEqual(ofArrays(platform.SYNCHRONOUS_CALLBACK_TAKERS));
    expect(new Set(visitors)).toEqual(platform.ELEMENT_VISITORS);
    expect(new Set(visitors.filter(visitsAll))).toEqual(platform.FULL_VISITORS);
  });

  test("the methods that return their map or set", () => {
    const chaining = methods.filter(([kind, name]) => {
      const { collection, result } = call(kind, name);
      return kind !== "Array" && result === collection;
    });
    expect(new Set(chaining.map(([, name]) => name))).toEqual(platform.CHAINING_METHODS);
  });

  test("the methods of weak collections", () => {
    const present = [WeakMap, WeakSet].flatMap(({ prototype }) => methodsOf(prototype));
    expect(new Set([...present, ...platform.UPSERTS])).toEqual(platform.WEAK_METHODS);
  });

  test.each([...EFFECT_OF_FUNCTION])("%s has the effect %s", (name, effect) => {
    const path = name.split(".");
    const holder = path.slice(0, -1).reduce((object, key) => object[key], globalThis);
    const entries = name === "Buffer.concat" ? [Buffer.from("a")] : [["a", 1]];
    const [first] = entries;
    if (path.length === 1 && platform.isClassName(name)) Reflect.construct(holder[name], [entries]);
    else holder[path.at(-1)](entries, ...(effect === "walk" ? [] : ["0", NEW]));
    expect(entries[0]).toBe({ walk: first, lookup: first, store: NEW, remove: undefined }[effect]);
  });

  test.each([...platform.UNFREEZABLE])("a frozen %s can be changed", (name) => {
    const frozen = Object.freeze(new globalThis[name]());
    if (name === "Date") frozen.setTime(1);
    else (frozen.add ?? frozen.set).call(frozen, NEW, NEW);
    expect(name === "Date" ? frozen.getTime() === 1 : frozen.has(NEW)).toBe(true);
  });
});

describe("lists that shift under a walk", () => {
  const four = (make, separator = "") => ["a", "b", "c", "d"].map(make).join(separator);
  const page = (html) => new JSDOM(html, { url: "http://localhost/" }).window;
  const inside = (html, selector) => page(html).document.querySelector(selector);
  const paragraphs = () => inside(`<div>${four(() => '<p class="x" name="x"></p>')}</div>`, "div");
  const menu = () => inside(`<select multiple>${four(() => "<option selected></option>")}</select>`, "select");
  const table = (html) => inside(`<table>${four(() => html)}</table>`, "table");
  const ofDocument = (name, html) => () => [page(four(() => html)).document[name], (node) => node.remove()];
  const nodes = (make, list) => () => [list(make()), (node) => node.remove()];
  const tokens = (name, attribute) => () => {
    const list = inside(`<a ${attribute}="a b c d">`, "a")[name];
    return [list, (token) => list.remove(token)];
  };
  const storage = (name) => () => {
    const stored = page("")[name];
    for (const key of "abcd") stored.setItem(key, "");
    const byIndex = (function* () {
      for (let i = 0; i < stored.length; i++) yield stored.key(i);
    })();
    return [byIndex, (key) => stored.removeItem(key)];
  };
  const entries = (make) => () => {
    const list = make();
    for (const key of "abcd") list.append(key, "");
    return [list.keys(), (key) => list.delete(key)];
  };

  /** Each gives a list of four, and the way to remove what a walk yields. */
  const LISTS = {
    childNodes: nodes(paragraphs, (div) => div.childNodes),
    children: nodes(paragraphs, (div) => div.children),
    options: nodes(menu, (select) => select.options),
    selectedOptions: nodes(menu, (select) => select.selectedOptions),
    rows: nodes(
      () => table("<tr></tr>"),
      (one) => one.rows,
    ),
    tBodies: nodes(
      () => table("<tbody></tbody>"),
      (one) => one.tBodies,
    ),
    cells: nodes(
      () => table("<td></td>"),
      (one) => one.rows[0].cells,
    ),
    getElementsByTagName: nodes(paragraphs, (div) => div.getElementsByTagName("p")),
    getElementsByTagNameNS: nodes(paragraphs, (div) => div.getElementsByTagNameNS("*", "p")),
    getElementsByClassName: nodes(paragraphs, (div) => div.getElementsByClassName("x")),
    getElementsByName: nodes(paragraphs, (div) => div.ownerDocument.getElementsByName("x")),
    "document.forms": ofDocument("forms", "<form></form>"),
    "document.images": ofDocument("images", "<img>"),
    "document.links": ofDocument("links", '<a href="#"></a>'),
    "document.scripts": ofDocument("scripts", "<script></script>"),
    "document.embeds": ofDocument("embeds", "<embed>"),
    localStorage: storage("localStorage"),
    sessionStorage: storage("sessionStorage"),
    attributes: () => {
      const element = inside("<p a b c d>", "p");
      return [element.attributes, ({ name }) => element.removeAttribute(name)];
    },
    classList: tokens("classList", "class"),
    relList: tokens("relList", "rel"),
    cssRules: () => {
      const { sheet } = inside(`<style>${four((name) => `${name} {}`)}</style>`, "style");
      return [sheet.cssRules, () => sheet.deleteRule(0)];
    },
    style: () => {
      const { style } = inside(`<p style="${four((name) => `--${name}: 1`, ";")}">`, "p");
      return [Array.prototype.values.call(style), (name) => style.removeProperty(name)];
    },
    searchParams: entries(() => new URL("http://localhost/").searchParams),
  };

  function visitsOf([list, remove]) {
    let visits = 0;
    for (const element of list) {
      remove(element);
      visits++;
    }
    return visits;
  }

  test.each(platform.LIVE_LISTS.flatMap(({ names }) => [...names]))("%s", (name) => {
    expect(visitsOf(LISTS[name]())).toBe(2);
  });

  test.each([URLSearchParams, FormData, Headers])("$name", (List) => {
    expect(platform.LIVE_LISTS.some(({ types }) => types.has(List.name))).toBe(true);
    expect(visitsOf(entries(() => new List())())).toBe(2);
  });

  test.each([...platform.NODE_MOVERS])("%s takes a node from its parent", (name) => {
    const div = paragraphs();
    const target = name === "adoptNode" ? div.ownerDocument : div.parentNode.appendChild(div.cloneNode());
    const move = (node) => (name === "insertBefore" ? target[name](node, null) : target[name](node));
    expect(visitsOf([div.childNodes, move])).toBe(2);
  });

  test("a static list, a Map and a Set do not shift", () => {
    const [map, set] = [new Map([..."abcd"].entries()), new Set("abcd")];
    expect(visitsOf([paragraphs().querySelectorAll("p"), (node) => node.remove()])).toBe(4);
    expect(visitsOf([map.keys(), (key) => map.delete(key)])).toBe(4);
    expect(visitsOf([set, (key) => set.delete(key)])).toBe(4);
  });
});
