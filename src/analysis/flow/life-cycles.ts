import {
  ANGULAR_VIEW_DECORATORS,
  HOOKS,
  isReactComponentName,
  isReactHookName,
  isTeardownRegistryName,
  LIFE_CYCLES,
  NEST_LIFE_CYCLE,
  NOT_HOOKS,
  REACT_EFFECTS,
  TEARDOWN_HOOKS,
  type Hook,
  type LifeCycle,
} from "../platform/index.js";
import {
  bodyAround,
  callsByName,
  callsNamed,
  consumerOf,
  lastName,
  perFile,
  receiverOf,
  remembered,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import {
  calleeOf,
  childOf,
  classAt,
  externalName,
  functionAt,
  homeOf,
  inheritedFrom,
  isInConstructor,
  isInstance,
  lifetimeOf,
  nameOf,
  thisOf,
  type Place,
} from "../values/index.js";

/** A call of a framework's hook. */
export interface HookCall extends Hook {
  readonly call: Call;
  readonly name: string;
  readonly callback: Node;
}

export const hookCalledBy = remembered((file, call: Call): HookCall | undefined => {
  const receiver = receiverOf(call);
  // `$effect.pre` is an `$effect`.
  const name =
    receiver && lastName(receiver) === "$effect" && lastName(call.callee) === "pre" ? "$effect" : lastName(call.callee);
  if (!HOOKS.has(name) || calleeOf(file, call)) return undefined;
  if (receiver && name !== "$effect" && !REACT_EFFECTS.has(name) && lastName(receiver) !== "Vue") return undefined;
  const qualified = externalName(file, call.callee).replace(`.${name}`, `:${name}`);
  const hook = HOOKS.get(qualified) ?? HOOKS.get(name);
  const [first, second] = call.arguments;
  const callback = name === "watch" ? second : first;
  if (!hook || !callback || NOT_HOOKS.has(qualified)) return undefined;
  const hasNoInputs = REACT_EFFECTS.has(name) && second?.type === "ArrayExpression" && second.elements.length === 0;
  return { ...hook, runsAgain: hook.runsAgain && !hasNoInputs, call, name, callback };
}, undefined);

/** Whether `call` leaves its callback to be run when a component, or a run of an effect, ends. */
export function isTeardownHook(call: Call): boolean {
  const receiver = receiverOf(call);
  // Other objects have an `onDestroy` too, for their own end.
  return (
    TEARDOWN_HOOKS.has(lastName(call.callee)) &&
    (!receiver || receiver.type === "CallExpression" || isTeardownRegistryName(lastName(receiver)))
  );
}

const bodiesCallingReactHooks = perFile(
  (file) =>
    new Set([...callsByName(file)].flatMap(([name, calls]) => (isReactHookName(name) ? calls.map(bodyAround) : []))),
);

/** Whether `body` is a React component or hook, and so runs on every render. Vue's and Solid's run once. */
export function isRendered(file: File, body: FunctionNode): boolean {
  if (!bodiesCallingReactHooks(file).has(body) || !usesReact(file).yes) return false;
  const name = nameOf(file, body) || nameOf(file, consumerOf(body));
  return isReactComponentName(name) || isReactHookName(name);
}

const usesReact = perFile((file) => ({
  // Nuxt has a `useState` too, which gives no pair.
  yes:
    callsNamed(file, ["useState"]).some(
      ({ parent }) => parent.type === "VariableDeclarator" && parent.id.type === "ArrayPattern",
    ) ||
    [...REACT_EFFECTS, "useRef", "useCallback", "useMemo"].some((name) => callsByName(file).has(name)) ||
    /from ["']p?react(?:\/hooks)?["']/.test(file.source.text),
}));

/** The method of that name on an object, also one that it inherits within the file. */
export function methodNamed(file: File, owner: Place, name: string): FunctionNode | undefined {
  return functionAt(file, childOf(inheritedFrom(file, owner, name), name));
}

/** The object that has `method` as a member. A constructor function counts as one of its instances'. */
export function ownerOf(file: File, method: FunctionNode): Place | undefined {
  const home = homeOf(file, method);
  const self = method.type === "ArrowFunctionExpression" ? undefined : thisOf(file, method.body);
  const isConstructor =
    self?.parent === home && isInConstructor(file, method.body) && within(file, method, "ThisExpression").length > 0;
  return isConstructor ? self : home.parent;
}

export function decoratorsOf(node: Node | undefined): Call[] {
  const decorators =
    node && "decorators" in node ? ((node.decorators as typeof node.decorators | undefined) ?? []) : [];
  return decorators.flatMap(({ expression }) => (expression.type === "CallExpression" ? expression : []));
}

/** The framework that runs an object, going by its methods, its decorator or its base class. */
export const lifeCycleOf = remembered((file, owner: Place): LifeCycle | undefined => {
  const has = (names: Iterable<string>): boolean => [...names].some((name) => methodNamed(file, owner, name));
  const declaration = isInstance(owner) ? classAt(owner.parent) : undefined;
  if (
    decoratorsOf(declaration).some(
      ({ callee }) =>
        externalName(file, callee).startsWith("@angular/") && ANGULAR_VIEW_DECORATORS.has(lastName(callee)),
    )
  )
    return LIFE_CYCLES.angular;
  // Vue's hooks are ordinary words, which a plain class may use in its own sense.
  const mayBeVue = !isInstance(owner) || Boolean(declaration?.superClass);
  const byMethods = Object.values(LIFE_CYCLES).find(
    (cycle) => (mayBeVue || cycle !== LIFE_CYCLES.vue) && (has(cycle.starts) || has(cycle.ends)),
  );
  if (byMethods) return byMethods;
  if (has(NEST_LIFE_CYCLE.ends)) return NEST_LIFE_CYCLE;
  const base = declaration?.superClass ? lastName(declaration.superClass) : "";
  if (base === "LitElement" || base === "HTMLElement") return LIFE_CYCLES.element;
  if (base.endsWith("Component") && has(["render"])) return LIFE_CYCLES.react;
  return (file.name.endsWith(".vue") || has(["data", "activated"])) && isDefaultExport(owner.node)
    ? LIFE_CYCLES.vue
    : undefined;
}, undefined);

/** `export default {…}`, also through `defineComponent`. */
function isDefaultExport(options: Node | undefined): boolean {
  const consumer = options && consumerOf(options);
  return (consumer?.type === "CallExpression" ? consumer.parent : consumer)?.type === "ExportDefaultDeclaration";
}

/** Whether all calls and instances share `place`. A framework gives each instance its own copy of an options object. */
export function isOneForAll(file: File, place: Place): boolean {
  const lifetime = lifetimeOf(file, place);
  return lifetime === "global" || (lifetime === "module" && !(place.parent && lifeCycleOf(file, place.parent)));
}
