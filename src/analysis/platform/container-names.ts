import { nameEndingWith, nameStartingWith, nameWith, setOf } from "./words.js";

// What a function does to a collection.

/** Takes one thing out. */
export const isRemovalName = nameWith(
  "remove|delete|del|evict|unregister|deregister|unsubscribe|unsub|off|eject|unbind|unlisten|unwatch|unobserve|unset|forget|discard|drop|erase|expire|invalidate|revoke|retire|purge|prune|kick",
);
/** A library's function that takes an element out of the array that it is given. */
export const isArrayRemoverName = nameWith("remove|pull");
/** Acts on everything at once. */
export const isWholesaleName = nameWith("all|clear|reset|dispose|destroy");
export const isNamedForAll = nameWith("all");
/** Means to leave nothing behind. */
export const isDrainName = nameWith("all|clear|empty|drain|purge|reset|dispose|destroy|flush|clean ?up|wipe");
/** Means to leave something behind. Also asked of comments. */
export const isKeepingName = nameWith("but|except|keep\\w*|first|header|extra|others?|rest|trim|truncate");
/** Empties an object that goes on being used. */
export const isTidyingName = nameWith("clear|reset|clean|cleanup|flush|wipe|sweep");
/** Ends its object. */
export const isEndingName = nameWith("dispose|destroy|close|teardown|shutdown|stop");
/** Empties or ends its object, which is no part of ordinary use. */
export const isResetName = nameWith("clear|reset|dispose|destroy|close|teardown|clean ?up|shutdown|stop");
/** Makes slots free. */
export const isFreeingName = nameWith("clear|reset|dispose|free|release|init\\w*");
export const isGrowthName = nameWith("grow|resize|expand|capacity");
/** Puts in what its caller hands over. */
export const isRegistrationName = nameStartingWith("register|define|declare|add|install|provide|set|on|use|subscribe");
/** May return the function that undoes it. */
export const isSubscribingName = nameStartingWith("subscribe|on|add|register|listen|watch|observe|use");
/** Changes shared settings on purpose. */
export const isConfiguringName = nameWith(
  "^set|^update|^load|^use|^reset|^register|^extend|^override|^change|configure|^config$|setup|^init\\w*|install|^defaults$",
);
export const isMemoizerName = nameWith("memo\\w*|cache\\w*");
export const isSerialiserName = nameWith("stringify|seriali[sz]e|hash|digest|to json|to iso string");
/** Gives a value that it never gave before. */
export const isUniqueValueMaker = nameWith("uuid\\w*|nanoid|random|now|unique id");
const startsAsParser = nameStartingWith("parse|structured clone");
export const isDataParserName = (name: string): boolean =>
  startsAsParser(name) && name !== "parseInt" && name !== "parseFloat";

/** A container's own methods that take a position and an element. */
export const ELEMENT_SETTERS = setOf("set replace put setAt replaceAt setItem");
export const REMOVERS_BY_INDEX = setOf("splice remove removeAt removeChild deleteRow deleteRule removeItem delete");
/** Functions that write their later arguments into their first, and return it: the platform's, lodash's, jQuery's. */
export const MERGERS = setOf("assign assignIn extend merge mergeWith");

/** By dotted name, since most other libraries' `merge` gives a copy, as `lodash/fp`'s does. */
export function isMergerInPlace(name: string): boolean {
  return /^(?:Object|_|\$|jQuery|jquery|angular|underscore|lodash(?:-es)?)(?!\/fp)[./]|^(?:object-assign|extend)$/.test(
    name,
  );
}

// What a collection is for.

export const isTableName = nameEndingWith(
  "map|cache|table|registry|listeners|handlers|subscribers|callbacks|events|by \\w+",
);
export const isListenerListName = nameWith("listeners?|observers|subscribers|handlers|callbacks|watchers");
/** The member of a subscription's record that holds the function to call. */
export const isCallbackName = nameEndingWith("listener|callback|handler|fn|func|cb");
export const isRegistryName = nameWith("registry|registered|deprecat\\w*");
export const isPatchName = nameWith("deleted|removed|patch|changes|diff|updates");
export const isFreeListName = nameWith("free\\w*|avail\\w*|vacant|recycl\\w*|reus\\w*");
/** A node's children, among which null says that there is no such child. */
export const isChildLinkName = nameWith("children|child|next|forward|links|kids");
/** Keeps elements that it does not use now, to use them again. */
export const isKeeperName = nameWith("pool\\w*|free|spare|arena|history|undo|redo|tokens");
export const isKeptOnPurposeName = nameWith("scratch|tmp|temp|reus\\w*|pool|keep alive|retain\\w*");
/** Tables and menus are commonly cleared down to a header row or a prompt. */
export const isTableOrMenuName = nameWith("rows?|options|select|table");

// What a key or a number is.

/** Things of which a program, or one installation of it, has a fixed stock. */
export const isVocabularyName = nameEndingWith(
  "(?:type|kind|encoding|charset|dialect|property|field|method|algorithm|mode|level|operation|command|state|status|tag|prefix" +
    "|namespace|locale|language|lang|currency|region|zone|timezone|theme|platform|environment|endpoint|base|root|cwd|dir|directory" +
    "|file|filename|project|service|provider|plugin|module|package)(?: name| id| number| code)?|(?:function|component|class|instance) name",
);
export const isRequestName = nameEndingWith("req|request");
/** A number that is handed out once. */
export const isSerialName = nameEndingWith("id|handle|ticket|seq|serial");
/** Members in which no two elements of a list agree. */
export const UNIQUE_MEMBERS = setOf("id _id uuid guid");
export const isIndexName = nameStartingWith("(?:[ijn]|idx|index)$|pos\\w*");
export const isPropertyName = nameEndingWith("property|prop|(?:property|prop) name");
export const isNumberName = nameEndingWith("start|end|index|offset|pos|position|length|size|count|line|id");
export const isCapacityName = nameWith("max\\w*|cap|capacity|limit");
export const isTimeName = nameWith("now|time\\w*|expir\\w*");

// What an object is.

/** Alternatives for a regular expression: the words for something that was taken away. */
export const GONE_WORDS =
  "removed|deleted|tombstone|tombstoned|gone|evicted|erased|retired|revoked|cancell?ed|expired|archived|unsubscribed|withdrawn|retracted|dead";
export const isGoneName = nameWith(GONE_WORDS);
export const isGoneTestName = nameStartingWith(`(?:(?:is|was|has been) )?(?:${GONE_WORDS})$`);
export const isDeadName = nameWith(
  "dead|deleted|removed|killed|destroyed|disposed|closed|cancell?ed|expired|unsubscribed|terminated|aborted|revoked|evicted|tombstoned?|discarded",
);
export const isLiveName = nameEndingWith("alive|live|active|subscribed");
export const isStateName = nameEndingWith("state|status|phase");
export const isMomentName = nameEndingWith("at");

/** A shared object that is data itself, and stands in for none. */
export const isRealDataName = nameWith(
  "default|defaults|shared|global|root|instance|current|active|main|head|header|tail",
);
/** What each call is meant to start from. */
export const isDefaultsName = nameWith("defaults?|template|initial|blank|^base");
export const isSettingsName = nameEndingWith("options|opts|settings|config");
export const isEmptinessName = nameStartingWith("empty|none|nothing|no|nil");
/** Is replaced on purpose, so that its earlier holders are no longer recognised. */
export const isGenerationName = nameWith("token|generation|epoch|version|ticket");
/** The members by which the nodes of a list or tree are linked. */
export const NODE_LINKS = setOf("next prev previous left right parent color colour");

export const isReadOnlyTypeText = nameWith("read ?only|const|immutable");

/** A member that is private by its spelling. */
export function isHiddenName(name: string): boolean {
  return name.startsWith("#") || name.startsWith("_");
}
