import { isResetName } from "../platform/index.js";
import {
  callsNamed,
  consumerOf,
  enclosingFunction,
  isExported,
  isFunction,
  lastName,
  methodCallOn,
  nodesOf,
  perFile,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  annotationOn,
  callSitesOf,
  definitionsOf,
  elementSource,
  externalName,
  hostOf,
  instanceAbove,
  isAccessedElsewhere,
  isEmptyLiteral,
  isInConstructor,
  isLongLived,
  nameOf,
  placeOf,
  storedHome,
  type Place,
} from "../values/index.js";
import { containersOf } from "./nesting.js";
import { isInsertion, isRelease, operationsOn, type Operation } from "./operations.js";

/** A collection that the file makes and keeps: in a field, a module's variable or a factory's. */
export interface Collection {
  readonly place: Place;
  /** The declaration or assignment that first makes it. */
  readonly declaration: Node;
  /** The expression that makes it. */
  readonly maker: Node;
  readonly kind: "Array" | "Map" | "WeakMap" | "Set" | "Object";
}

const KIND_OF_MAKER = new Map<string, Collection["kind"]>([
  ["Array", "Array"],
  ["Array.from", "Array"],
  ["Map", "Map"],
  ["WeakMap", "WeakMap"],
  ["Set", "Set"],
  ["Object.create", "Object"],
]);
const MAKER_NAMES = new Set([...KIND_OF_MAKER.keys()].map((name) => name.slice(name.indexOf(".") + 1)));

function kindOf(file: File, maker: Node): Collection["kind"] | undefined {
  if (maker.type === "ArrayExpression") return "Array";
  if (maker.type === "ObjectExpression") return maker.properties.length === 0 ? "Object" : undefined;
  const isKnown = "callee" in maker && MAKER_NAMES.has(lastName(maker.callee));
  return isKnown ? KIND_OF_MAKER.get(externalName(file, maker.callee)) : undefined;
}

export const collectionsOf = perFile((file): Collection[] => {
  const found = new Map<Place, Collection>();
  const makers = [
    ...nodesOf(file, "ArrayExpression", "ObjectExpression", "NewExpression"),
    ...callsNamed(file, MAKER_NAMES),
  ];
  for (const maker of makers) {
    const kind = kindOf(file, maker);
    if (!kind) continue;
    const filling = methodCallOn(maker);
    let value: Node = filling && lastName(filling.callee) === "fill" ? filling : maker;
    if (consumerOf(value).type === "LogicalExpression") value = consumerOf(value);
    const place = storedHome(file, value);
    if (!place || place.isElement || found.has(place) || !isLongLived(file, place)) continue;
    const declaration = definitionsOf(file, place)[0] ?? place.variable?.defs[0]?.node ?? consumerOf(value);
    found.set(place, { place, declaration, maker, kind });
  }
  return [...found.values()];
});

/** The name in a declaration, which is the narrowest range that shows it. */
export function nameIn(declaration: Node): Node {
  if (declaration.type === "VariableDeclarator") return declaration.id;
  if (declaration.type === "FunctionDeclaration") return declaration.id ?? declaration;
  if (declaration.type === "AssignmentExpression") return declaration.left;
  return "key" in declaration ? declaration.key : declaration;
}

/** The type that a declaration states for its variable or field. */
export function annotationIn(declaration: Node): Node | undefined {
  return annotationOn(declaration.type === "VariableDeclarator" ? declaration.id : declaration);
}

/** Whether `node` makes a collection with nothing in it. */
export function isEmptyCollection(file: File, node: Node): boolean {
  if (node.type !== "NewExpression") return isEmptyLiteral(node);
  return node.arguments.length === 0 && kindOf(file, node) !== undefined;
}

/** Whether `node` is an element of `collection`: by index, by a getter, or as the variable of a walk. */
export function isElementOf(file: File, node: Node | undefined, collection: Place | undefined): boolean {
  const source = node && elementSource(file, node);
  if (!source || !collection) return false;
  return placeOf(file, source) === collection || containersOf(file, source).includes(collection);
}

/** Whether code that this file does not show, or shows under another name, may change the collection. */
export function isOutOfSight(file: File, place: Place): boolean {
  const isShared = place.variable !== undefined && isExported(file, place.variable);
  return (
    isShared || operationsOn(file, place).some(({ effect }) => effect === "escape") || isAccessedElsewhere(file, place)
  );
}

/** The insertions that go on after the owner is built. */
export function laterInsertions(file: File, place: Place): Operation[] {
  const isOwnConstructor = (site: Node): boolean =>
    isInConstructor(file, site) && (instanceAbove(place) !== undefined || !enclosingFunction(site));
  return operationsOn(file, place).filter((one) => isInsertion(one) && !isOwnConstructor(one.site));
}

/** The operations that let elements go in ordinary use, as opposed to when the owner is reset or ended. */
export function routineReleases(file: File, place: Place): Operation[] {
  return operationsOn(file, place).filter(
    (one) => isRelease(file, one) && (one.effect === "remove" || !isResetOnly(file, hostOf(one.site))),
  );
}

function isResetOnly(file: File, host: Node): boolean {
  return (
    isFunction(host) &&
    isResetName(nameOf(file, host)) &&
    callSitesOf(file, host).every((call) => isResetName(nameOf(file, hostOf(call))))
  );
}
