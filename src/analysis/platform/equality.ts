import { BOXES } from "./types.js";
import { nameEndingWith, nameStartingWith, nameWith, setOf } from "./words.js";

/** The platform's classes, and VS Code's, whose objects stand for a value. `Temporal` has more. */
export const BUILT_IN_VALUES = new Set([...BOXES, ...setOf("Date URL Buffer Uri URI")]);

/** Value classes that are known by name even when their module does not resolve. */
export const WELL_KNOWN_VALUES = setOf("Uri URL Buffer ObjectId ObjectID Decimal BigNumber BN Long Dayjs Moment");

/** Modules that are a function, which always makes a new value. */
export const VALUE_MAKERS = setOf("dayjs moment moment-timezone");

/** The static methods by which a value class makes a new object. */
export const isValueFactoryName = nameStartingWith("from|of|parse|create|file|join path");

export const EQUALITY_METHODS = setOf("equals isEqual eq");
export const isContentsComparisonName = nameWith("equals?|eq|compare|same|copy|set|cmp|is|matches");
export const isHolderComparisonName = nameStartingWith("matches|equals");

/** What gives a primitive that is the same for equal values. */
export const READING_BY_TYPE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Date: "getTime()",
    URL: "href",
    Uri: "toString()",
    URI: "toString()",
    Number: "valueOf()",
    String: "valueOf()",
    Boolean: "valueOf()",
    BigInt: "valueOf()",
  }),
);

/** Members and type names of things that have an identity of their own, whatever else they can be compared by. */
export const ENTITY_MEMBERS = setOf("parent children childCount nodeType dispose destroy close on addEventListener");
export const isEntityName = nameEndingWith("element|node|target|document|window");

/** Types that a string has too, or any object. */
export const SHAPELESS_TYPES = setOf("object Iterable ArrayLike");

/** Lookups that go by identity. */
export const ARRAY_SEARCHES = setOf("includes indexOf lastIndexOf");
export const KEYED_SEARCHES = setOf("has get delete");

/** A constant with such a name stands for its contents, not for a state. */
export const isValueConstantName = nameWith("zeroe?s?|one|min|max|epoch|genesis|magic|signature|hash|expected");

export const isPrimitiveName = nameEndingWith(
  "size|count|index|type|kind|name|code|status|state|mode|method|offset|width|height|level|flags",
);

/** `states` for `state`, whether or not either is marked as private. */
export function isPluralOf(table: string, name: string): boolean {
  return table.replace(/^[#_]/, "") === `${name.replace(/^[#_]/, "")}s`;
}
