import { ELEMENT_VISITORS, isClassName } from "../platform/index.js";
import {
  isClass,
  isFunction,
  isModuleLevel,
  isReassigned,
  lastName,
  passedTo,
  perFile,
  receiverOf,
  remembered,
  storesRightSide,
  textOf,
  unwrap,
  variableOf,
  writtenKey,
  type File,
  type Node,
  type Variable,
} from "../syntax/index.js";
import { homeOf, inheritedFrom, thisOf } from "./owners.js";

/**
 * Somewhere a value is kept: a variable, or a path below one. Every spelling of a place gives the same object.
 * The instances of a class or constructor `X` share the place `X.prototype`.
 */
export interface Place {
  readonly key: string;
  readonly root: Place;
  readonly parent: Place | undefined;
  /** What a root stands for: a variable, or the function, class or literal that it is the home of. */
  readonly variable: Variable | undefined;
  readonly node: Node | undefined;
  /** The dotted name of a global or an import, without `node:` or `window.`: `Buffer.from`, `fs.readFileSync`. */
  readonly external: string | undefined;
  /** Whether the key is computed at run time, as in `items[i]`. */
  readonly isElement: boolean;
  children: Map<string, Place> | undefined;
}

const GLOBAL_OBJECTS = new Set(["globalThis", "window", "self", "global"]);
const MODULES_OF_GLOBALS = new Set(["buffer", "url", "timers"]);
const FILE_SYSTEM_MODULES = new Set(["fs/promises", "graceful-fs", "fs-extra"]);

const roots = perFile(() => new Map<unknown, Place>());

export function rootPlace(file: File, identity: unknown, facts: Partial<Place> & { key: string }): Place {
  let place = roots(file).get(identity);
  if (!place) roots(file).set(identity, (place = newPlace(facts)));
  return place;
}

function newPlace({
  key,
  parent,
  variable,
  node,
  external,
  isElement = false,
}: Partial<Place> & { key: string }): Place {
  // A root is its own root, which no literal can say.
  const place = { key, root: parent?.root, parent, variable, node, external, isElement, children: undefined };
  place.root ??= place as Place;
  return place as Place;
}

export function childOf(parent: Place, key: string, isElement = false): Place {
  if (parent.external === "" && GLOBAL_OBJECTS.has(key)) return parent;
  let child = (parent.children ??= new Map<string, Place>()).get(key);
  if (!child) {
    const isGlobal = parent.external === "" || (MODULES_OF_GLOBALS.has(parent.external ?? "") && isClassName(key));
    const external = isGlobal ? key : parent.external && `${parent.external}.${key}`;
    parent.children.set(key, (child = newPlace({ key, parent, external, isElement })));
  }
  return child;
}

export function globalObject(file: File): Place {
  return rootPlace(file, "", { key: "globalThis", external: "" });
}

function modulePlace(file: File, specifier: string): Place {
  const bare = specifier.startsWith("node:") ? specifier.slice("node:".length) : specifier;
  const name = FILE_SYSTEM_MODULES.has(bare) ? "fs" : bare;
  if (name === "process") return childOf(globalObject(file), name);
  return rootPlace(file, `module ${name}`, { key: name, external: name });
}

/** A member's fixed name. A module's constant, such as a symbol, is as good as a name. */
export function fixedKey(file: File, key: Node, computed: boolean): string | undefined {
  const written = writtenKey(key, computed);
  if (written !== undefined) return written;
  if (key.type === "MemberExpression" && lastName(key.object) === "Symbol") return `[Symbol.${lastName(key)}]`;
  const variable = variableOf(file, key);
  return variable && isModuleConstant(file, variable) ? `[${variable.name}]` : undefined;
}

const isModuleConstant = remembered((_, { defs: [definition] }: Variable): boolean => {
  if (definition?.type === "ImportBinding") return true;
  if (definition?.type !== "Variable") return false;
  return definition.parent.kind === "const" && definition.node.init !== null && isModuleLevel(definition.node);
}, false);

/** The place that an expression reads, or that a member's definition fills. */
export const placeOf = remembered((file, written: Node): Place | undefined => {
  const node = unwrap(written);
  switch (node.type) {
    case "Identifier": {
      const variable = variableOf(file, node);
      return variable ? placeOfVariable(file, variable) : childOf(globalObject(file), node.name);
    }
    case "ThisExpression":
    case "Super":
      return thisOf(file, node);
    case "MemberExpression":
      return memberPlace(file, placeOf(file, node.object), node.property, node.computed);
    case "AssignmentExpression":
      return storesRightSide(node) && node.operator !== "&&=" ? placeOf(file, node.left) : undefined;
    case "CallExpression": {
      const specifier = node.callee.type === "Identifier" && lastName(node.callee) === "require" && node.arguments[0];
      return specifier && specifier.type === "Literal" ? modulePlace(file, String(specifier.value)) : undefined;
    }
    case "Property":
      return memberPlace(file, holderOf(file, node.parent), node.key, node.computed);
    case "PropertyDefinition":
    case "AccessorProperty":
    case "MethodDefinition": {
      const home = homeOf(file, node.parent.parent);
      return memberPlace(file, node.static ? home : childOf(home, "prototype"), node.key, node.computed);
    }
    case "TSParameterProperty":
      return memberPlace(
        file,
        thisOf(file, node),
        node.parameter.type === "Identifier" ? node.parameter : node.parameter.left,
        false,
      );
    default:
      return undefined;
  }
}, undefined);

function memberPlace(file: File, holder: Place | undefined, property: Node, computed: boolean): Place | undefined {
  if (!holder) return undefined;
  const key = fixedKey(file, property, computed);
  if (key === undefined) {
    const index = placeOf(file, property);
    return childOf(holder, `[${index && !index.parent ? index.key : textOf(file, unwrap(property))}]`, true);
  }
  return childOf(inheritedFrom(file, holder, key), key);
}

/** The object that a literal builds, or that a pattern takes apart. */
function holderOf(file: File, braces: Node): Place | undefined {
  if (braces.type === "ObjectExpression") return homeOf(file, braces);
  return placeBoundTo(file, braces);
}

/** The place whose value a declared name or pattern receives. */
function placeBoundTo(file: File, target: Node): Place | undefined {
  const { parent } = target;
  if (parent?.type === "Property") return placeOf(file, parent);
  if (parent?.type === "AssignmentPattern") return placeBoundTo(file, parent);
  if (parent?.type !== "VariableDeclarator" || !parent.init) return undefined;
  const value = unwrap(parent.init);
  // `options.list || []` is still, for every purpose here, `options.list`.
  const isDefaulted = value.type === "LogicalExpression" && value.operator !== "&&" && isEmptyLiteral(value.right);
  return placeOf(file, isDefaulted ? value.left : value);
}

export function isEmptyLiteral(node: Node): boolean {
  if (node.type === "ArrayExpression") return node.elements.length === 0;
  return node.type === "ObjectExpression" && node.properties.length === 0;
}

/** A variable that is declared from another place, and never changed, is an alias of that place. */
export const placeOfVariable = remembered((file, variable: Variable): Place | undefined => {
  const definition = variable.defs.find(({ node }) => isFunction(node) || isClass(node)) ?? variable.defs[0];
  if (definition?.type === "FunctionName" || definition?.type === "ClassName") return homeOf(file, definition.node);
  if (definition?.type === "ImportBinding" && definition.parent.type === "ImportDeclaration") {
    const module = modulePlace(file, definition.parent.source.value);
    const { node } = definition;
    return node.type === "ImportSpecifier" ? childOf(module, writtenKey(node.imported, false) ?? "") : module;
  }
  const target = definition && !isReassigned(variable) ? definition.name : undefined;
  const alias = target && (definition?.type === "Variable" ? placeBoundTo(file, target) : walkedBy(file, target));
  return alias || rootPlace(file, variable, { key: variable.name, variable });
}, undefined);

/** The dotted name of the global or import that `node` stands for; empty for anything else. */
export function externalName(file: File, node: Node): string {
  return placeOf(file, node)?.external ?? "";
}

/** The name behind any alias or pattern; else the name as it is written. */
export function originalName(file: File, node: Node): string {
  return placeOf(file, node)?.key ?? lastName(node);
}

/** Whether a place is a global's or an import's. What the file puts under `module.exports` is its own. */
export function isForeign({ external }: Place): boolean {
  return external !== undefined && !external.startsWith("module.exports.") && !external.startsWith("exports.");
}

export function isSamePlace(file: File, first: Node, second: Node): boolean {
  const place = placeOf(file, first);
  return place !== undefined && place === placeOf(file, second);
}

/** Whether `place` is `ancestor`, or a path below it. */
export function isAtOrBelow(place: Place | undefined, ancestor: Place): boolean {
  for (let at = place; at; at = at.parent) if (at === ancestor) return true;
  return false;
}

/** The third parameter of a `forEach` callback is the array itself. */
function walkedBy(file: File, parameter: Node): Place | undefined {
  const callback = parameter.parent;
  const call =
    callback && isFunction(callback) && callback.params[2] === parameter ? passedTo(callback)?.call : undefined;
  const list = call?.type === "CallExpression" && ELEMENT_VISITORS.has(lastName(call.callee)) && receiverOf(call);
  return list ? placeOf(file, list) : undefined;
}
