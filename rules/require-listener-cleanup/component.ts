import { MOUNT_HOOKS, MOUNT_METHODS, setOf, TEARDOWN_METHODS } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  closest,
  contains,
  isClass,
  isFunction,
  lastName,
  passedTo,
  remembered,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  CALL_DEPTH,
  callSitesOf,
  childOf,
  functionAt,
  homeOf,
  hostOf,
  isInConstructor,
  nameOf,
  regionsRunBy,
  resolved,
  returnsOf,
  thisOf,
  type Place,
} from "../../src/analysis/values/index.js";

/** Methods that start an object, and what ends it apart from `dispose` and `destroy`. */
const ENDS_BY_START = new Map(
  Object.entries({
    init: "teardown cleanup",
    initialize: "teardown cleanup",
    setup: "teardown cleanup",
    start: "stop",
    activate: "deactivate",
    attach: "detach",
    mount: "unmount",
    enable: "disable",
    onModuleInit: "onModuleDestroy",
  }).map(([start, ends]) => [start, setOf(`${ends} dispose destroy`)]),
);

/** Where there is an `open`, `close` undoes only that, and the object lives on. */
const OPPOSITES = new Map(
  Object.entries({
    stop: "start",
    close: "open show toggle",
    detach: "attach",
    deactivate: "activate",
    disconnect: "connect",
  }).map(([end, starts]) => [end, setOf(starts)]),
);

export interface Component {
  /** Whether a framework mounts it again and again. */
  readonly isMounted: boolean;
  readonly start: FunctionNode;
  readonly teardown: FunctionNode | undefined;
  /** All of the component's code. */
  readonly scope: Node;
}

/** The component whose start runs `added`, itself or through helpers. */
export function componentStarting(file: File, added: Node, node = added, depth = 0): Component | undefined {
  const host = hostOf(node);
  if (!isFunction(host)) return undefined;
  const hook = passedTo(host)?.call;
  if (hook && MOUNT_HOOKS.has(lastName(hook.callee)))
    return { isMounted: true, start: host, teardown: undefined, scope: bodyAround(hook) };
  const name = nameOf(file, host);
  const instance = host.type === "ArrowFunctionExpression" ? homeOf(file, host).parent : thisOf(file, host.body);
  const isMounted = MOUNT_METHODS.has(name);
  const ends = isMounted || isInConstructor(file, node) ? TEARDOWN_METHODS : ENDS_BY_START.get(name);
  const teardown = (ends && teardownOf(file, instance, ends, added)) ?? teardownReturnedBy(file, host);
  if (isMounted || teardown)
    return { isMounted, start: host, teardown, scope: closest(host, isClass) ?? file.source.ast };
  const callers = depth < CALL_DEPTH && callSitesOf(file, host).length <= CALL_DEPTH ? callSitesOf(file, host) : [];
  return callers.map((call) => componentStarting(file, added, call, depth + 1)).find((component) => component);
}

function teardownOf(
  file: File,
  owner: Place | undefined,
  names: Iterable<string>,
  added: Node,
): FunctionNode | undefined {
  const method = (name: string): FunctionNode | undefined => owner && functionAt(file, childOf(owner, name));
  const undoesOnlyItsOpposite = (name: string): boolean => {
    const opposites = [...(OPPOSITES.get(name) ?? [])].flatMap((opposite) => method(opposite) ?? []);
    // An object that opens itself as it is built is opened only once.
    const isPartOfStart = (one: FunctionNode): boolean =>
      regionsRunBy(file, one).some((run) => contains(run, added)) ||
      callSitesOf(file, one).some((call) => hostOf(call) === hostOf(added));
    return opposites.length > 0 && !opposites.some(isPartOfStart);
  };
  return [...names]
    .filter((name) => !undoesOnlyItsOpposite(name))
    .map(method)
    .find(Boolean);
}

const teardownReturnedBy = remembered((file, factory: FunctionNode): FunctionNode | undefined => {
  const object = returnsOf(file, factory)
    .map((result) => resolved(file, result))
    .find(({ type }) => type === "ObjectExpression");
  return object && contains(factory, object)
    ? teardownOf(file, homeOf(file, object), TEARDOWN_METHODS, factory)
    : undefined;
}, undefined);
