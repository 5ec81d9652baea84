import { nameEndingWith, nameStartingWith, setOf } from "./words.js";

/** A framework's function that takes a callback, and runs it as part of a component's life. */
export interface Hook {
  /** Whether the callback runs again while one component lives. React's effects do unless their inputs are `[]`. */
  readonly runsAgain: boolean;
  /** Whether a function that the callback returns is called when its run ends. An async callback returns none. */
  readonly callsReturned: boolean;
  /** Where to undo what the callback did. */
  readonly remedy: string;
}

const RETURNED = "a clean-up that the effect returns";

function hooks(names: string, hook: Hook): [string, Hook][] {
  return [...setOf(names)].map((name) => [name, hook]);
}

export const REACT_EFFECTS = setOf("useEffect useLayoutEffect useInsertionEffect useIsomorphicLayoutEffect");

/** By name; `module:name` where two frameworks give one name two meanings. */
export const HOOKS: ReadonlyMap<string, Hook> = new Map([
  ...hooks([...REACT_EFFECTS].join(" "), { runsAgain: true, callsReturned: true, remedy: RETURNED }),
  // Vue
  ...hooks("onMounted onBeforeMount", { runsAgain: false, callsReturned: false, remedy: "`onUnmounted`" }),
  ...hooks("onActivated", { runsAgain: true, callsReturned: false, remedy: "`onDeactivated`" }),
  ...hooks("onUpdated onBeforeUpdate", { runsAgain: true, callsReturned: false, remedy: "`onUnmounted`" }),
  ...hooks("watch watchEffect watchPostEffect watchSyncEffect", {
    runsAgain: true,
    callsReturned: false,
    remedy: "the watcher's `onCleanup`",
  }),
  ...hooks("vue:effect", { runsAgain: true, callsReturned: false, remedy: "the `onCleanup` of a `watchEffect`" }),
  // Svelte
  ...hooks("onMount", { runsAgain: false, callsReturned: true, remedy: "`onDestroy`" }),
  ...hooks("$effect", { runsAgain: true, callsReturned: true, remedy: RETURNED }),
  ...hooks("beforeUpdate afterUpdate", { runsAgain: true, callsReturned: false, remedy: "`onDestroy`" }),
  // Solid
  ...hooks("solid-js:onMount", { runsAgain: false, callsReturned: false, remedy: "`onCleanup`" }),
  ...hooks("createEffect createRenderEffect createComputed", {
    runsAgain: true,
    callsReturned: false,
    remedy: "`onCleanup`",
  }),
  // Angular, and the signal libraries, whose `effect` does call what is returned.
  ...hooks("@angular/core:effect afterRenderEffect", {
    runsAgain: true,
    callsReturned: false,
    remedy: "the effect's `onCleanup`",
  }),
  ...hooks("effect", { runsAgain: true, callsReturned: true, remedy: "the effect's clean-up" }),
  ...hooks("afterNextRender", { runsAgain: false, callsReturned: false, remedy: "`DestroyRef.onDestroy`" }),
  ...hooks("afterEveryRender", { runsAgain: true, callsReturned: false, remedy: "`DestroyRef.onDestroy`" }),
]);

/** Modules whose function has a hook's name, and another meaning. */
export const NOT_HOOKS = setOf("fs:watch chokidar:watch gulp:watch rollup:watch @ngrx/effects:createEffect");

/** Vue stops these with their component only if its set-up makes them before it first waits. */
export const SCOPED_WATCHERS = setOf("watch watchEffect watchPostEffect watchSyncEffect");

/** Functions and methods whose callback runs when the component, or the current run of an effect, ends. */
export const TEARDOWN_HOOKS = setOf(`
  onUnmounted onBeforeUnmount onDeactivated onScopeDispose onWatcherCleanup tryOnUnmounted tryOnBeforeUnmount
  tryOnScopeDispose onDestroy onCleanup useUnmount`);

export const isTeardownRegistryName = nameEndingWith("destroy ref|vue");

/** The methods by which a framework starts, updates and ends an object. */
export interface LifeCycle {
  readonly starts: ReadonlySet<string>;
  readonly updates: ReadonlySet<string>;
  /** The usual one first. */
  readonly ends: ReadonlySet<string>;
  /** Whether one object is started again after it has ended. */
  readonly resumes: boolean;
}

function lifeCycle(starts: string, updates: string, ends: string, resumes = false): LifeCycle {
  return { starts: setOf(starts), updates: setOf(updates), ends: setOf(ends), resumes };
}

export const LIFE_CYCLES = {
  react: lifeCycle(
    "componentDidMount componentWillMount UNSAFE_componentWillMount",
    `render componentDidUpdate componentWillReceiveProps UNSAFE_componentWillReceiveProps componentWillUpdate
    UNSAFE_componentWillUpdate shouldComponentUpdate getSnapshotBeforeUpdate`,
    "componentWillUnmount",
  ),
  vue: lifeCycle(
    "mounted beforeMount created beforeCreate",
    "updated beforeUpdate activated",
    "beforeUnmount unmounted beforeDestroy destroyed deactivated",
  ),
  angular: lifeCycle(
    "ngOnInit ngAfterViewInit ngAfterContentInit",
    "ngOnChanges ngDoCheck ngAfterViewChecked ngAfterContentChecked",
    "ngOnDestroy",
  ),
  element: lifeCycle(
    "connectedCallback firstUpdated componentWillLoad componentDidLoad",
    "render update updated willUpdate shouldUpdate attributeChangedCallback",
    "disconnectedCallback",
    true,
  ),
  litController: lifeCycle("hostConnected", "hostUpdate hostUpdated", "hostDisconnected", true),
  ember: lifeCycle("didInsertElement", "didUpdate didRender didReceiveAttrs", "willDestroyElement willDestroy"),
  mapLayer: lifeCycle("onAdd", "", "onRemove", true),
} as const;

/** NestJS makes a provider once for each application, so only one that has a teardown is expected to clean up. */
export const NEST_LIFE_CYCLE = lifeCycle(
  "onModuleInit onApplicationBootstrap",
  "",
  "onModuleDestroy beforeApplicationShutdown onApplicationShutdown",
);

/** Decorators that make a class an Angular view, whatever methods it has. */
export const ANGULAR_VIEW_DECORATORS = setOf("Component Directive");

/** Decorators of a field whose value comes from outside the object. */
export const INJECTING_DECORATORS = setOf("Input Inject inject property consume Prop service");

/** Methods which say that an object's instances end before the program does. */
export const DISPOSERS = setOf(`
  dispose destroy [Symbol.dispose] [Symbol.asyncDispose] _dispose _destroy onDispose onDestroy onunload`);

/** Methods that may end an object or only command it, each with the methods that it is the opposite of. */
export const STOPPERS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    teardown: "setup init initialize",
    tearDown: "setUp init initialize",
    cleanup: "setup init initialize",
    cleanUp: "setUp init initialize",
    unmount: "mount",
    stop: "start",
    close: "open show toggle",
    detach: "attach",
    deactivate: "activate",
    disconnect: "connect",
    disable: "enable",
    hide: "show",
    terminate: "",
    shutdown: "",
  }).map(([stopper, starts]) => [stopper, setOf(starts)]),
);

/** Methods that finish building a plain object. */
export const INITIALISERS = setOf("constructor init initialize _init _initialize setup setUp onload");

/** Starts that do not run again when an object that was stopped or disconnected resumes. */
export const ONE_TIME_STARTS = new Set([...INITIALISERS, "firstUpdated", "componentWillLoad", "componentDidLoad"]);

/** The event that undoes one which shows something: `viewhide` and `viewbeforehide` for `viewshow`. */
export function hidingEventsFor(event: string): string[] {
  const [, prefix] = /^(.*?)(?:before)?show$/.exec(event) ?? [];
  return prefix === undefined ? [] : [`${prefix}hide`, `${prefix}beforehide`];
}

/** React tells components and hooks from other functions by their names. */
export const isReactHookName = (name: string): boolean => /^use[A-Z]/.test(name);
export const isReactComponentName = (name: string): boolean => /^[A-Z][a-z]/.test(name);

/** The component or file at the top of an application, which is mounted once. */
export const isRootName = nameEndingWith(
  "app|app root|root|root layout|app shell|(?:app|main) window|(?:app|root|app root) component",
);

/** Vue's style guide starts the name of a component that has only one instance with `The`. */
export const isSingleComponentFile = (name: string): boolean => /^The[A-Z]\w*\.vue$/.test(name);

/** The parts around an application's pages. */
export const isFrameName = nameEndingWith(
  "(?:shell|layout|frame|(?:tool|nav|side|top|title|status|menu) ?bar|header|footer|breadcrumbs?|manager|provider|main)(?: component)?",
);

/** Functions that prepare something lasting, and that callers know to call once. */
export const isSetUpName = nameStartingWith(
  "main|init\\w*|post init|set ?up|start|boot\\w*|connect|open|listen|serve|register|install|attach|bind|wire|subscribe|watch|observe|activate|enable|mount|create|configure|add|ensure|launch|hook|constructor|ng on|on module|on application",
);

/** A guard on such a value asks whether the component is still there. */
export const isLivenessName = nameEndingWith(
  "cancell?ed|aborted|(?:un)?mounted|destroyed|disposed|active|alive|stopped|closed|(?:dis)?connected|ignore|stale|running",
);

/** Waits that end before anything else can happen to a component. */
export const MICROTASK_WAITS = setOf("nextTick $nextTick tick updateComplete queueMicrotask resolve");

const TEARDOWN_METHODS = new Set([
  ...DISPOSERS,
  ...STOPPERS.keys(),
  ...[...Object.values(LIFE_CYCLES), NEST_LIFE_CYCLE].flatMap(({ ends }) => [...ends]),
]);

/** A method that ends its object, in any framework or in none. */
export const isTeardownName = (name: string): boolean => TEARDOWN_METHODS.has(name);

/** The member that holds the value of a React or Vue ref. */
export const REF_MEMBERS = setOf("current value");

const OPPOSITE_VERBS = new Map(
  Object.entries({
    start: "stop",
    add: "remove",
    attach: "detach",
    bind: "unbind",
    register: "unregister",
    subscribe: "unsubscribe",
  }),
);

/** `stopPolling` for `startPolling`, and `_unbindEvents` for `_bindEvents`. */
export function oppositeName(name: string): string | undefined {
  const [, prefix = "", verb = "", rest = ""] = /^([#_]*)([a-z]+)([A-Z]\w*)$/.exec(name) ?? [];
  const opposite = OPPOSITE_VERBS.get(verb);
  return opposite && `${prefix}${opposite}${rest}`;
}
