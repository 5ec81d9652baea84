import { isLifeCycleEvent } from "./events.js";
import { nameEndingWith, nameStartingWith, nameWith, setOf } from "./words.js";

/** Each function that starts a timer, with those that can cancel it. Timeouts and intervals share their handles. */
export const CANCELLERS: ReadonlyMap<string, readonly string[]> = new Map([
  ["setInterval", ["clearInterval", "clearTimeout"]],
  ["setTimeout", ["clearTimeout", "clearInterval"]],
  ["requestAnimationFrame", ["cancelAnimationFrame"]],
  ["requestIdleCallback", ["cancelIdleCallback"]],
]);
export const ALL_CANCELLERS: ReadonlySet<string> = new Set([...CANCELLERS.values(), "clearImmediate"].flat());

/** Methods of a handle that give the handle back. */
export const SELF_RETURNING_METHODS = setOf(
  "ref refresh on once addListener listen setEncoding setKeepAlive setNoDelay setTimeout",
);

/** A call that lets something go, going by its name. */
export const isReleasingName = nameStartingWith(
  "remove|off|un(?:bind|sub\\w*|register|listen|watch|observe)|clear (?:timeout|interval)|cancel|dispose|destroy|close|end|terminate|kill|abort|disconnect|release|revoke|stop|detach",
);

/** A variable or field that holds the function which undoes something. */
export const isDisposerName = nameWith(
  "un(?:sub\\w*|listen\\w*|watch\\w*|register\\w*|bind\\w*)|dispose|disposer|stop|off|clean ?up|teardown|deregister|remove \\w*listener",
);

/** A call that keeps its argument, or takes over the duty to release it. */
export const isAdoptingName = nameStartingWith(
  "push|unshift|add|set|put|register|defer|use|adopt|track|own|keep|resolve|next|emit|finally|(?:auto|to) dispos\\w+",
);

/** A call that makes a new thing, as opposed to lending one that exists. */
export const isMakerName = nameStartingWith(
  "create|open|make|new|build|load|parse|acquire|connect|lock|lease|borrow|reserve|check ?out|launch|spawn|get connection",
);

/** Methods by which a subscription's handle undoes it. */
export const UNSUBSCRIBERS = setOf("unsubscribe dispose remove");

/** Calls that by convention return the way to undo them. */
export const isSubscribeMethod = (name: string): boolean => name === "subscribe" || /^on(?:Did|Will)[A-Z]/.test(name);

export const isEventMethodName = (name: string): boolean => /^on[A-Z]/.test(name) && !isLifeCycleEvent(name);

/** Calls that, going by their name, go on calling back. */
export const isListeningName = nameStartingWith("on|subscribe|watch|observe|listen|follow");

/** Methods that register their argument, with the method that takes it off again. */
export const REGISTERING_PAIRS: ReadonlyMap<string, string> = new Map([
  ["subscribe", "unsubscribe"],
  ["addObserver", "removeObserver"],
  ["addSubscriber", "removeSubscriber"],
  ["registerObserver", "unregisterObserver"],
]);

export const OBSERVERS = setOf("ResizeObserver MutationObserver IntersectionObserver PerformanceObserver");

/** RxJS operators after which a stream completes by itself. */
export const COMPLETING_OPERATORS = setOf("take first takeWhile single find elementAt");
/** Operators that end a stream with its component. */
export const isComponentBoundOperator = nameWith(
  "take until|until \\w*(?:destroy|dispos|unmount)\\w*|destroy\\w*|unsubscribe",
);
export const isTeardownNotifierName = nameWith("destroy\\w*|unsubscribe\\w*|dispos\\w+|unmount\\w*");
/** Functions whose stream completes by itself. */
export const FINITE_STREAMS = setOf("of from timer forkJoin range defer throwError");
/** Calls that, going by their name, make one request. */
export const isOneRequestName = nameStartingWith(
  "get|load|fetch|find|list|search|query|save|update|create|add|delete|remove|post|put|patch|send|upload|download|open|after",
);
/** Functions whose stream never ends, whatever else ends. */
export const ENDLESS_STREAMS = setOf("interval animationFrames");
/** Functions whose stream lasts as long as any of their arguments. */
export const STREAM_COMBINERS = setOf("combineLatest merge");
/** Methods that give a lasting view of their receiver, where any other call is as likely to be one request. */
export const isStreamViewName = nameStartingWith("select|as observable|observe|listen|watch|stream|on|of type");
/** Angular completes these when their component, route or dialog ends. */
export const SELF_ENDING_TYPES = setOf(
  "ActivatedRoute QueryList HttpClient MatDialogRef DialogRef MatSort MatPaginator NgControl NgForm NgModel",
);
export const isSelfEndingName = nameEndingWith("route|dialog ref|http|http client");
/** A form's streams go with the form, which is nearly always the component's own. */
export const FORM_STREAMS = setOf("valueChanges statusChanges");

/** What the platform makes that must be closed, by dotted name, with the methods that close it, the usual one first. */
export const CLOSERS_OF_MAKER: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "close createReadStream createWriteStream readLines": "fs.open fs.promises.open",
    close:
      "WebSocket ws ws.WebSocket EventSource BroadcastChannel AudioContext RTCPeerConnection WebTransport worker_threads.BroadcastChannel fs.watch dgram.createSocket chokidar.watch",
    "destroy end destroySoon resetAndDestroy": "net.connect net.createConnection tls.connect",
    "close destroy": "http2.connect",
    terminate: "Worker worker_threads.Worker",
  }).flatMap(([closers, makers]) => [...setOf(makers)].map((maker) => [maker, [...setOf(closers)]])),
);

/** What the platform makes that a function closes, rather than a method. */
export const CLOSING_FUNCTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["fs.openSync", ["closeSync", "close"]],
  ["URL.createObjectURL", ["revokeObjectURL"]],
]);

/** Methods whose presence on a class says that its instances must be released. */
export const OBLIGING_METHODS = setOf("dispose destroy release [Symbol.dispose] [Symbol.asyncDispose]");

/** Methods that show, when the file calls them, that their receiver is a resource. */
export const CLOSING_METHODS = new Set([...OBLIGING_METHODS, ...setOf("close terminate disconnect")]);

/** Methods that release what is known to be a resource, and that show nothing by themselves. */
export const ALSO_CLOSING_METHODS = setOf("end quit stop kill finalize free shutdown unref remove unmount $destroy");

/** Names of things that hold something outside the program open. */
export const isConnectionName = nameEndingWith(
  "socket|ws|conn|connection|connect|db|database|pool|server|watcher|channel|worker|browser|page|handle|fd|event source",
);

/** Functions and classes whose product ends by itself. */
export const isSelfEndingMakerName = nameEndingWith(
  "stream|interface|spawn|hash|hmac|gzip|gunzip|request|readable|writable|transform|pass through|agent|emitter|token source",
);

/** Types that can be disposed of, and that also end or are collected without it. */
export const SELF_ENDING_RESOURCES = setOf(`
  Timeout Immediate Stream Readable Writable Duplex Transform PassThrough ReadStream WriteStream ChildProcess Interface
  ClientRequest IncomingMessage ServerResponse Hash Hmac Iterator IteratorObject AsyncIteratorObject Generator
  AsyncGenerator Agent CancellationTokenSource Emitter`);

/** Keys that name a kind of thing, of which a program has only so many. */
export const isKindName = nameEndingWith(
  "name|type|kind|event|topic|tag|mime|scheme|method|locale|lang|language|category|namespace|prefix|extension|level",
);

/** Keys that name one of an open-ended series. */
export const isIdName = nameEndingWith("id|uuid|uid|ticket|token|seq|nonce");
export const ID_MAKERS = setOf("randomUUID uuid uuidv4 v4 nanoid");

/** Things that come and go in a running program. */
export const isTransientName = nameEndingWith(
  "socket|sock|ws|conn|connection|client|peer|session|req|request|res|response|job|task|element|el|tab|window|win|room|channel|doc|document|editor",
);

export const isCleanUpName = nameStartingWith("clean ?up|tear ?down|dispose|destroy|release|unsubscribe");

/** Classes that gather handles, and release them only when told to. */
export const HANDLE_LISTS = setOf("Set Subscription CompositeDisposable DisposableCollection DisposableStore");

export const isOpeningName = nameEndingWith("connect|open|init|initialize|listen|bind|ready");

/** Methods after which a thing goes on in the page or on the network. */
export const LAUNCHING_METHODS = setOf("listen show reveal start render mount attach play");

/** A name that can only be that of the way to undo a subscription. */
export const isUnsubscriberName = nameStartingWith("unsub\\w*|unlisten\\w*|unwatch\\w*");
