import { nameEndingWith, nameStartingWith, setOf } from "./words.js";

export const ADDERS = setOf(
  "addEventListener on once $on $once addListener prependListener prependOnceListener listenTo",
);
export const REMOVERS = setOf("removeEventListener off $off removeListener removeAllListeners unbind stopListening");
export const ONE_SHOT_ADDERS = setOf("once $once prependOnceListener");

/** Events after which most targets have nothing more to say. */
export const FINAL_EVENTS = setOf(
  "end close closed finish exit disconnect load loadend DOMContentLoaded destroy destroyed dispose disposed",
);

/** Events that most targets send once in their life. */
export const ONE_TIME_EVENTS = new Set([
  ...FINAL_EVENTS,
  ...setOf("open connect secureConnect listening ready spawn online response abort"),
]);

/** A page outlives all its other events, and `online` comes each time that the network returns. */
export const ONE_TIME_PAGE_EVENTS = setOf("load DOMContentLoaded");

/** Steps in an object's life, which are sure to come, and come once. */
export const isLifeCycleEvent = nameEndingWith(
  "boot|init|initiali[sz]ed|start|started|ready|loaded|created|mounted|destroy|dispose|disposed|shutdown|quit|ready to show|finish (?:load|launching)",
);

/** Events with which an object says that it is over. */
export const isEndingEvent = nameEndingWith(
  "closed?|end|ended|exit|disconnect(?:ed)?|\\w*destroy(?:ed)?|disposed?|finish",
);

/** Events that announce one more of something that will end: a connection, a request, a job. */
export const isArrivalEvent = nameEndingWith("connection|connect|connected|request|upgrade|session|stream|join|joined");

/** What `process` tells of its own end. A handler of these is meant to stay. */
export const CRASH_EVENTS = setOf("uncaughtException unhandledRejection uncaughtExceptionMonitor warning");
export const isProcessSignal = (event: string): boolean => /^SIG[A-Z\d]+$/.test(event);

/** Objects that stand for one piece of work, and end with it. */
export const ONE_JOB_TYPES = setOf(`
  IncomingMessage ServerResponse ClientRequest Http2Stream ClientHttp2Stream XMLHttpRequest FileReader IDBRequest
  IDBOpenDBRequest IDBTransaction`);
export const isOneJobName = nameEndingWith("req|res|request|response|xhr|tx|transaction");

/** Functions that give an object which others share, rather than a new one. */
export const isSharedObjectGetter = nameStartingWith(
  "inject|get instance|match media|get context|get root node|use (?:\\w+ )*(?:context|store|router|socket|bus|client|app|emitter|service)",
);

/** Members that a component has from its framework, and that lead out of it. */
export const isOutwardMember = (name: string): boolean => OUTWARD_MEMBERS.has(name) || /^\$(?!el$|refs$)/.test(name);
const OUTWARD_MEMBERS = setOf("props context ownerDocument parentNode parentElement defaultView");

/** Members through which a component reaches its own elements. */
export const OWN_ELEMENT_MEMBERS = setOf("current nativeElement $el $refs shadowRoot renderRoot host");

export const isPageName = nameEndingWith(
  "(?<!content |frame |iframe |popup |child |new |browser )(?:window|document)|default view",
);
export const PAGE_PARTS = setOf("body documentElement visualViewport");
export const isSignalName = nameEndingWith("signal");
export const isControllerName = nameEndingWith("controller");

/** Functions that call their callback once, later. */
export const DEFERRERS = setOf(
  "then catch finally setTimeout setImmediate requestAnimationFrame requestIdleCallback nextTick $nextTick queueMicrotask",
);

/** Functions that call their callback again and again. */
export const REPEATERS = setOf("setInterval subscribe $watch");

/** Functions whose result stands for the function that they are given. */
export const FUNCTION_WRAPPERS = setOf("useCallback debounce throttle useDebounceFn useThrottleFn action");

/** Functions that call their callback before they return, in another zone or batch. */
export const IN_PLACE_RUNNERS = setOf("runOutsideAngular untracked untrack runInAction");

/** A parameter that an operation calls once, when it is over. */
export const isCompletionName = nameEndingWith("callback|cb|done");

/** Functions that tie two streams together, so that they last as long as each other. */
export const PIPERS = setOf("pipe pipeTo pipeThrough pipeline pump finished");

export const isSendingName = nameStartingWith("send|write|post|enqueue");

export const isGetterName = nameStartingWith("get");

/** The element that a widget or an action is given to live in, and that goes when it does. */
export const isOwnElementName = (name: string): boolean => OWN_ELEMENT_NAMES.has(name);
const OWN_ELEMENT_NAMES = setOf("node el elem element container root rootElement");

export const ROUTING_METHODS = setOf("get post put patch delete all use");

/** Functions that wrap an element, and pass their listeners on to it. */
export const ELEMENT_WRAPPERS = setOf("$ jQuery");

/** The members in which an event brings what it is about. */
export const PAYLOAD_MEMBERS = setOf("detail data payload target currentTarget value");
