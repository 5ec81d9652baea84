import { setOf } from "./words.js";

export type Effect = "add" | "store" | "remove" | "clear" | "reorder" | "lookup" | "walk";

/** Methods whose callback gets an element first. */
export const ELEMENT_VISITORS = setOf("forEach map flatMap filter find findLast findIndex findLastIndex some every");
export const SYNCHRONOUS_CALLBACK_TAKERS = new Set([...ELEMENT_VISITORS, "reduce", "reduceRight", "sort", "each"]);

/** Methods that give one element. */
export const ELEMENT_GETTERS = setOf("get at find findLast pop shift item");

/** Methods whose result holds the same elements. */
export const ELEMENT_KEEPERS = setOf("values slice filter concat sort reverse toSorted toReversed splice");

/** Functions whose result holds the elements of their one argument. */
export const ELEMENT_COPIERS = setOf("Object.values Object.entries Array.from");

/** Methods that have only so many results, whatever they are called on. */
export const FEW_RESULTS = setOf("charAt charCodeAt getDay getDate getMonth getHours getMinutes getSeconds");

/** Conversions, which have no more results than their subject has values. */
export const CONVERSIONS = setOf("String Number join toString toLowerCase toUpperCase trim");

/** Array methods that always make a new array. Strings have a `slice` and `concat` too. */
export const ARRAY_MAKERS = setOf("map filter flat flatMap slice concat splice toSorted toReversed toSpliced with");

const METHODS: Record<Effect, Iterable<string>> = {
  add: ["push", "unshift", "add"],
  store: ["set"],
  remove: ["delete", "pop", "shift", "splice"],
  clear: ["clear", "fill"],
  reorder: ["sort", "reverse", "copyWithin"],
  lookup: ["get", "has", "at", "includes", "indexOf", "lastIndexOf", "hasOwnProperty"],
  walk: [
    ...ELEMENT_VISITORS,
    ...setOf("reduce reduceRight keys values entries slice concat join flat toSorted toReversed"),
  ],
};

export const EFFECT_OF_METHOD: ReadonlyMap<string, Effect> = new Map(
  Object.entries(METHODS).flatMap(([effect, names]) => [...names].map((name) => [name, effect as Effect])),
);

/** Functions that read the collection in their first argument and do not keep it. */
export const EFFECT_OF_FUNCTION: ReadonlyMap<string, Effect> = new Map([
  ...[...setOf("Object.keys Object.values Object.entries Array.from Set Map JSON.stringify Buffer.concat")].map(
    (name): [string, Effect] => [name, "walk"],
  ),
  ["Object.hasOwn", "lookup"],
  ["Object.prototype.hasOwnProperty.call", "lookup"],
  ["Reflect.deleteProperty", "remove"],
]);

export const ARRAYS = setOf("Array ReadonlyArray");
export const MAPS = setOf("Map ReadonlyMap WeakMap");
export const SETS = setOf("Set ReadonlySet WeakSet");

export const KEYED_COLLECTIONS = new Set([...MAPS, ...SETS]);

/** DOM lists that change as the document does, and what they list. */
export const LIVE_LISTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    childNodes: "nodes",
    children: "nodes",
    options: "nodes",
    rows: "nodes",
    cells: "nodes",
    getElementsByTagName: "nodes",
    getElementsByTagNameNS: "nodes",
    getElementsByClassName: "nodes",
    getElementsByName: "nodes",
    attributes: "attributes",
    classList: "classes",
    cssRules: "rules",
  }),
);

/** The methods of a list's owner that shorten each kind of live list. */
export const LIVE_LIST_REMOVERS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["nodes", setOf("removeChild remove deleteRow deleteCell")],
  ["attributes", setOf("removeAttribute removeAttributeNS removeAttributeNode removeNamedItem")],
  ["classes", setOf("remove")],
  ["rules", setOf("deleteRule")],
]);
