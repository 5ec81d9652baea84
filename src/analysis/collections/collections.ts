import { nameWith } from "../platform/index.js";
import {
  callsNamed,
  consumerOf,
  contains,
  enclosingFunction,
  isExported,
  isFunction,
  lastName,
  methodCallOn,
  nodesOf,
  perFile,
  remembered,
  statementOf,
  variableOf,
  within,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  callSitesOf,
  definitionsOf,
  elementSource,
  externalName,
  hostOf,
  instanceAbove,
  isAccessedElsewhere,
  isInConstructor,
  isLongLived,
  nameOf,
  placeOf,
  storedHome,
  type Place,
} from "../values/index.js";
import { isInsertion, isRelease, operationsAt, operationsOn, type Operation } from "./operations.js";

/** A collection that the file makes and keeps: in a field, a module's variable or a factory's. */
export interface Collection {
  readonly place: Place;
  /** The declaration or assignment that first makes it. */
  readonly declaration: Node;
  /** The expression that makes it. */
  readonly maker: Node;
  readonly kind: "Array" | "Map" | "WeakMap" | "Set" | "Object";
}

function kindOf(file: File, maker: Node): Collection["kind"] | undefined {
  if (maker.type === "ArrayExpression") return "Array";
  if (maker.type === "ObjectExpression") return maker.properties.length === 0 ? "Object" : undefined;
  const name =
    "callee" in maker && /^(?:Array|Map|WeakMap|Set|create|from)$/.test(lastName(maker.callee))
      ? externalName(file, maker.callee)
      : "";
  if (name === "Map" || name === "WeakMap" || name === "Set" || name === "Array") return name;
  return name === "Object.create" ? "Object" : name === "Array.from" ? "Array" : undefined;
}

export const collectionsOf = perFile((file): Collection[] => {
  const found = new Map<Place, Collection>();
  const makers = [
    ...nodesOf(file, "ArrayExpression", "ObjectExpression", "NewExpression"),
    ...callsNamed(file, ["create", "from", "Array"]),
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
  return "key" in declaration
    ? declaration.key
    : declaration.type === "AssignmentExpression"
      ? declaration.left
      : declaration;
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

const isResetName = nameWith("clear|reset|dispose|destroy|close|teardown|clean ?up|shutdown|stop");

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

/** What is done to the collections that `outer` holds, as in a map of sets. */
export const innerOperations = remembered((file, outer: Place): readonly Operation[] => {
  const inner = operationsOn(file, outer).flatMap(({ effect, name, node }): readonly Operation[] => {
    if (effect === "walk") {
      const bindings = within(
        file,
        statementOf(node.type === "ForOfStatement" ? node.left : node),
        "Identifier",
      ).filter((name) => variableOf(file, name)?.defs[0]?.name === name);
      return bindings
        .filter((binding) => placeOf(file, elementSource(file, binding) ?? node) === outer)
        .flatMap((binding) => operationsOn(file, placeOf(file, binding) as Place));
    }
    if (effect !== "lookup" || (name !== "get" && name !== "")) return [];
    const holder = storedHome(file, consumerOf(node).type === "LogicalExpression" ? consumerOf(node) : node);
    return holder ? operationsOn(file, holder) : operationsAt(file, node);
  });
  const isStoredInOuter = ({ node }: Operation): boolean =>
    operationsOn(file, outer).some(({ value }) => value && contains(value, node));
  return inner.filter((one) => one.effect !== "replace" && !(one.effect === "escape" && isStoredInOuter(one)));
}, []);
