import { nameEndingWith, nameStartingWith, setOf } from "./words.js";

export const ADDERS = setOf("addEventListener on once addListener prependListener prependOnceListener");
export const REMOVERS = setOf("removeEventListener off removeListener removeAllListeners unbind");

/** Events after which their target has nothing more to say. */
export const FINAL_EVENTS = setOf(
  "end close closed finish exit load loadend DOMContentLoaded destroyed unload pagehide beforeExit",
);

/** Events that a target sends once in its life. */
export const ONE_TIME_EVENTS = new Set([
  ...FINAL_EVENTS,
  ...setOf("open connect secureConnect listening ready spawn online response"),
]);

/** Steps in an object's life, which are sure to come: a listener that waits `once` for one does not stay. */
export const isLifeCycleEvent = nameEndingWith(
  "boot|init|initiali[sz]ed|start|started|ready|loaded|created|mounted|destroy|dispose|disposed|shutdown",
);

/** Objects that stand for one piece of work, and end with it. */
export const ONE_JOB_TYPES = setOf(`
  IncomingMessage ServerResponse ClientRequest Http2Stream ClientHttp2Stream ChildProcess ChildProcessWithoutNullStreams
  XMLHttpRequest FileReader IDBRequest IDBOpenDBRequest IDBTransaction`);
export const isOneJobName = nameEndingWith(
  "req|res|request|response|xhr|child|proc|subprocess|child process|tx|transaction",
);

/** Functions that give an object which others share, rather than a new one. */
export const isSharedObjectGetter = nameStartingWith("inject|get instance|match media|use context|get root node");

/** Methods that frameworks call when a component appears, and hooks whose callback they call then. */
export const MOUNT_METHODS = setOf(`
  connectedCallback componentDidMount componentWillMount UNSAFE_componentWillMount ngOnInit ngAfterViewInit
  ngAfterContentInit mounted beforeMount created didInsertElement componentDidLoad firstUpdated hostConnected`);
export const MOUNT_HOOKS = setOf(
  "useEffect useLayoutEffect useInsertionEffect useIsomorphicLayoutEffect onMounted onBeforeMount onMount $effect Observable",
);

export const TEARDOWN_METHODS = setOf(`
  dispose destroy close stop teardown tearDown cleanup cleanUp unmount detach deactivate shutdown disconnect terminate _destroy _dispose
  [Symbol.dispose] [Symbol.asyncDispose] disconnectedCallback componentWillUnmount ngOnDestroy beforeUnmount unmounted
  beforeDestroy destroyed willDestroyElement willDestroy onDestroy onModuleDestroy hostDisconnected`);
