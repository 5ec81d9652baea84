import { isClassName, setOf } from "../platform/index.js";
import {
  bindingOf,
  consumerOf,
  isClass,
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  remembered,
  variableOf,
  wrapped,
  type ClassNode,
  type File,
  type Node,
} from "../syntax/index.js";
import { childOf, externalName, fixedKey, placeOf, rootPlace, type Place } from "./places.js";

const BINDS_THIS_TO_TARGET = setOf("on once addListener addEventListener");
/** Vue's options merge these groups into the component. */
const MERGED_GROUPS = setOf("methods computed");

/** The place where a function, class or object literal is first put. */
export function homeOf(file: File, node: Node): Place {
  return storedHome(file, node) ?? ownHome(file, node);
}

function ownHome(file: File, node: Node): Place {
  const isDeclaration = node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
  const variable = isDeclaration && node.id ? file.source.getDeclaredVariables(node)[0] : undefined;
  return rootPlace(file, node, { key: variable?.name ?? "", variable, node });
}

export const storedHome = remembered((file, node: Node): Place | undefined => {
  const consumer = consumerOf(node);
  switch (consumer.type) {
    case "VariableDeclarator":
      return placeOf(file, consumer.id);
    case "AssignmentExpression":
      return placeOf(file, consumer.left);
    case "Property":
      return MERGED_GROUPS.has(lastName(consumer.key)) ? homeOf(file, consumer.parent) : placeOf(file, consumer);
    case "PropertyDefinition":
    case "MethodDefinition":
      return placeOf(file, consumer);
    case "CallExpression": {
      const [first] = consumer.arguments;
      const name = lastName(consumer.callee);
      if (name === "freeze" || name === "seal") return storedHome(file, consumer);
      const isMixedIn = (name === "assign" || name === "extend") && first && first !== wrapped(node);
      return isMixedIn ? placeOf(file, first) : undefined;
    }
    default:
      return undefined;
  }
}, undefined);

/** What `this` is at `node`. */
export function thisOf(file: File, node: Node): Place | undefined {
  for (let at = node.parent; at; at = at.parent) {
    if (at.type === "FunctionExpression" || at.type === "FunctionDeclaration") return thisInside(file, at);
    if (at.type === "PropertyDefinition") return thisInMember(file, at.parent.parent, at.static);
    if (at.type === "StaticBlock") return thisInMember(file, at.parent.parent, true);
  }
  return undefined;
}

function thisInMember(file: File, owner: Node, isStatic: boolean): Place {
  return isStatic ? homeOf(file, owner) : childOf(homeOf(file, owner), "prototype");
}

const thisInside = remembered((file, method: Node): Place | undefined => {
  const consumer = consumerOf(method);
  if (consumer.type === "MethodDefinition") return thisInMember(file, consumer.parent.parent, consumer.static);
  const bound = boundThis(file, method);
  if (bound) return placeOf(file, bound);
  const watched = vueWatcherOwnerOf(file, method);
  if (watched) return watched;
  const home = homeOf(file, method);
  const isConstructor = isClassName(home.key) || home.parent?.external === "module";
  return home.parent && !isConstructor ? home.parent : childOf(home, "prototype");
}, undefined);

/** The component whose `watch` option holds `method`, directly or as a `handler`. */
export function vueWatcherOwnerOf(file: File, method: Node): Place | undefined {
  const home = homeOf(file, method);
  const group = home.key === "handler" ? home.parent?.parent : home.parent;
  return group?.key === "watch" ? group.parent : undefined;
}

function boundThis(file: File, method: Node): Node | undefined {
  const binding = methodCallOn(method);
  if (binding) return binding.arguments[0];
  const consumer = consumerOf(method);
  const descriptor = consumer.type === "Property" && passedTo(consumer.parent)?.call;
  if (descriptor && externalName(file, descriptor.callee) === "Object.defineProperty") return descriptor.arguments[0];
  const passed = passedTo(method);
  if (passed?.call.type !== "CallExpression") return undefined;
  const context = passed.call.arguments[passed.index + 1];
  if (context?.type === "ThisExpression") return context;
  return BINDS_THIS_TO_TARGET.has(lastName(passed.call.callee)) ? receiverOf(passed.call) : undefined;
}

/** The class that `place` names, if the file declares it. */
export function classAt(place: Place | undefined): ClassNode | undefined {
  const declaration = place?.node ?? place?.variable?.defs[0]?.node;
  const node = declaration?.type === "VariableDeclarator" ? declaration.init : declaration;
  return node && isClass(node) ? node : undefined;
}

export function isInstance(place: Place | undefined): boolean {
  return place?.key === "prototype";
}

/** The instance that holds `place`, at any depth. */
export function instanceAbove(place: Place | undefined): Place | undefined {
  let at = place;
  while (at && !isInstance(at)) at = at.parent;
  return at;
}

/** The members that a class itself declares, with its parameter properties, by name. */
export const membersOf = remembered((file, owner: ClassNode): ReadonlyMap<string, Node> => {
  const members = new Map<string, Node>();
  for (const member of owner.body.body) {
    if (!("key" in member)) continue;
    const key = fixedKey(file, member.key, member.computed);
    if (key !== undefined && !(member.type === "MethodDefinition" && member.kind === "set")) members.set(key, member);
    if (member.type !== "MethodDefinition" || member.kind !== "constructor") continue;
    for (const parameter of member.value.params) {
      if (parameter.type === "TSParameterProperty") members.set(lastName(bindingOf(parameter)), parameter);
    }
  }
  return members;
}, new Map());

/** The class and those it extends, as far as the file declares them. */
const lineageOf = remembered((file, owner: ClassNode): readonly ClassNode[] => {
  const base = owner.superClass && variableOf(file, owner.superClass) && classAt(placeOf(file, owner.superClass));
  return base ? [owner, ...lineageOf(file, base).slice(0, 8)] : [owner];
}, []);

/** The instance whose class declares `key`, so that a subclass's `this.key` is its base's place. */
export function inheritedFrom(file: File, holder: Place, key: string): Place {
  const owner = isInstance(holder) ? classAt(holder.parent) : undefined;
  const declaring = owner?.superClass && lineageOf(file, owner).find((one) => membersOf(file, one).has(key));
  return declaring ? childOf(homeOf(file, declaring), "prototype") : holder;
}
