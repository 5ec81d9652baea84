import { setOf } from "./words.js";

/** A list of the platform that closes its gaps at once, so that a walk through it steps over an element. */
export interface LiveList {
  /** The members, methods and globals that give such a list. */
  readonly names: ReadonlySet<string>;
  readonly types: ReadonlySet<string>;
  /** The methods, of the list or of its owner, that take out what their first argument names. */
  readonly removers: ReadonlySet<string>;
}

function liveList(names: string, types: string, removers: string): LiveList {
  return { names: setOf(names), types: setOf(types), removers: setOf(removers) };
}

/** Loses a node that is removed, and one that is put somewhere else. */
export const CHILD_LIST = liveList(
  "childNodes children options rows cells tBodies",
  "HTMLOptionsCollection",
  "removeChild remove deleteRow deleteCell",
);

/** Loses a node that is removed, or that no longer matches. `querySelectorAll` gives a static list. */
export const MATCH_LIST = liveList(
  `getElementsByTagName getElementsByTagNameNS getElementsByClassName getElementsByName selectedOptions
   document.forms document.images document.links document.scripts document.embeds`,
  "HTMLCollection HTMLCollectionOf HTMLFormControlsCollection",
  "removeChild",
);

/** `for…in` and `Object.keys` take its keys first, so only a walk by index skips. */
export const STORAGE = liveList("localStorage sessionStorage", "Storage", "removeItem");

export const LIVE_LISTS: readonly LiveList[] = [
  CHILD_LIST,
  MATCH_LIST,
  STORAGE,
  liveList("attributes", "NamedNodeMap", "removeAttribute removeAttributeNode removeNamedItem"),
  liveList("classList relList", "DOMTokenList", "remove"),
  liveList("cssRules", "CSSRuleList", "deleteRule"),
  liveList("style", "CSSStyleDeclaration", "removeProperty"),
  // Unlike a `Map`'s, their iterators go by index.
  liveList("searchParams", "URLSearchParams FormData Headers", "delete"),
];

/** Methods that take the node in their first argument from where it was. */
export const NODE_MOVERS = setOf("appendChild insertBefore append prepend before after adoptNode");

/** Names that other trees and tables have too. */
export const COMMON_LIST_NAMES = setOf("children rows options");
export const DOM_ONLY_METHODS = setOf("appendChild removeChild deleteRow deleteCell");

export function isElementType(name: string): boolean {
  return name.endsWith("Element") || name === "DocumentFragment" || name === "ShadowRoot";
}

/** Members that show an untyped value to be an element or an emitter. */
export const ELEMENT_MEMBERS = setOf(
  "addEventListener classList style dataset getAttribute setAttribute getBoundingClientRect appendChild parentNode on once",
);
export const OUTERMOST_CHILDREN = setOf("firstChild lastChild firstElementChild lastElementChild");
