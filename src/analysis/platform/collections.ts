import { setOf } from "./words.js";

const EFFECTS = ["add", "store", "remove", "clear", "reorder", "lookup", "walk"] as const;
export type Effect = (typeof EFFECTS)[number];

/** Methods whose callback gets an element first. */
export const ELEMENT_VISITORS = setOf("forEach map flatMap filter find findLast findIndex findLastIndex some every");
export const SYNCHRONOUS_CALLBACK_TAKERS = new Set([
  ...ELEMENT_VISITORS,
  ...setOf("reduce reduceRight sort toSorted groupBy each"),
]);

/** Methods that give one element. */
export const ELEMENT_GETTERS = setOf("get at find findLast pop shift item");

/** Methods whose result holds the same elements. */
export const ELEMENT_KEEPERS = setOf("values slice filter concat sort reverse toSorted toReversed splice toSpliced");

/** Functions whose result holds the elements of their one argument. */
export const ELEMENT_COPIERS = setOf("Object.values Object.entries Array.from");

/** Methods that have only so many results, whatever they are called on. */
export const FEW_RESULTS = setOf("charAt charCodeAt getDay getDate getMonth getHours getMinutes getSeconds");

/** Conversions, which have no more results than their subject has values. */
export const CONVERSIONS = setOf("String Number join toString toLowerCase toUpperCase trim");

/** Array methods that always make a new array. Strings have a `slice` and `concat` too. */
export const ARRAY_MAKERS = setOf("map filter flat flatMap slice concat splice toSorted toReversed toSpliced with");

export const EFFECT_OF_METHOD = byName({
  add: ["push", "unshift", "add"],
  store: ["set", "getOrInsert", "getOrInsertComputed"],
  remove: ["delete", "pop", "shift", "splice"],
  clear: ["clear", "fill"],
  reorder: ["sort", "reverse", "copyWithin"],
  lookup: ["get", "has", "at", "includes", "indexOf", "lastIndexOf", "hasOwnProperty"],
  walk: [
    ...ELEMENT_VISITORS,
    ...setOf("reduce reduceRight keys values entries slice concat join flat toSorted toReversed toSpliced with"),
    ...setOf("union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom"),
  ],
});

/** What functions do to the collection in their first argument, which they do not keep. */
export const EFFECT_OF_FUNCTION = byName({
  walk: setOf(`
    Object.keys Object.values Object.entries Object.getOwnPropertyNames Object.fromEntries Reflect.ownKeys Array.from
    Set Map JSON.stringify structuredClone Buffer.concat`),
  lookup: setOf("Object.hasOwn Object.prototype.hasOwnProperty.call Reflect.has Reflect.get"),
  store: ["Reflect.set"],
  remove: ["Reflect.deleteProperty"],
});

/** Functions that look at their argument and not into it. */
export const INSPECTORS = setOf("Array.isArray Object.isFrozen");

function byName(namesByEffect: Partial<Record<Effect, Iterable<string>>>): ReadonlyMap<string, Effect> {
  return new Map(EFFECTS.flatMap((effect) => [...(namesByEffect[effect] ?? [])].map((name) => [name, effect])));
}

export const ARRAYS = setOf("Array ReadonlyArray");
export const MAPS = setOf("Map ReadonlyMap WeakMap");
export const SETS = setOf("Set ReadonlySet WeakSet");

export const KEYED_COLLECTIONS = new Set([...MAPS, ...SETS]);

/** Array methods that move the later elements down. */
export const SHORTENERS = setOf("splice shift pop");

/** Methods that visit every element, unlike `some` and `find`. */
export const FULL_VISITORS = setOf("forEach map flatMap filter");
export const ITERATOR_GETTERS = setOf("entries values keys");

/** Methods that give the position of their argument. */
export const POSITION_FINDERS = setOf("indexOf lastIndexOf");

/** Methods of a `Map` or `Set` that return the collection itself. */
export const CHAINING_METHODS = setOf("set add");

/** Methods of a `Map` that store only on a miss. */
export const UPSERTS = setOf("getOrInsert getOrInsertComputed");

/** All that a `WeakMap` or `WeakSet` can do. */
export const WEAK_METHODS = new Set([...setOf("get set has add delete"), ...UPSERTS]);

/** Their contents are in internal slots, which `Object.freeze` does not reach. */
export const UNFREEZABLE = setOf("Map Set WeakMap WeakSet Date");

/** Types of objects that a primitive fits too, and members that do not keep a primitive from fitting. */
export const TYPES_OF_PRIMITIVES_TOO = setOf("Object Iterable ArrayLike String Number Boolean");
export const MEMBERS_OF_PRIMITIVES: ReadonlySet<string> = new Set(
  [String, Number, Object].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
);

/** Calls that succeed only for a file, module or element that exists. */
export const LOADERS_BY_NAME = setOf(
  "readFile readFileSync readJson readJsonSync readdir readdirSync existsSync require createElement",
);
