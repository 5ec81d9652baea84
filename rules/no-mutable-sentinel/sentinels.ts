import { isEmptyCollection, operationsAt, operationsOn } from "../../src/analysis/collections/index.js";
import { isEmptinessName, isRealDataName, NODE_LINKS, POSITION_FINDERS } from "../../src/analysis/platform/index.js";
import {
  callOf,
  consumerOf,
  isEquality,
  isExported,
  isFunction,
  isModuleLevel,
  isNullish,
  isOfKind,
  lastName,
  nodesOf,
  passedTo,
  perFile,
  unwrap,
  type File,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  elementType,
  externalName,
  functionOf,
  homeOf,
  isPrivate,
  lifetimeOf,
  occurrencesOf,
  returnsOf,
  storedHome,
  typeAtPlace,
  writesOf,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";

/** An object that a module's variable or a class's static holds. */
export interface SharedObject {
  readonly place: Place;
  readonly declaration: Node;
  /** The expression that makes it. */
  readonly value: Node;
  /** Whether each use runs a getter or factory. */
  readonly isRemade: boolean;
  readonly uses: readonly Node[];
}

/** A shared object that stands in for data. */
export interface Sentinel extends SharedObject {
  /** Whether the file tests for it by identity; a shared empty collection may go without. */
  readonly isRecognised: boolean;
}

export function* sentinelsOf(file: File): Iterable<Sentinel> {
  for (const shared of sharedObjectsOf(file)) {
    const { place, value, isRemade, uses } = shared;
    if (isRealDataName(place.key)) continue;
    const isRecognised = uses.some((use) => isIdentityTest(file, use));
    const isSharedEmpty = !isRemade && isEmptyCollection(file, unfrozen(file, value)) && staysEmpty(file, place);
    if (!isRecognised && !isSharedEmpty) continue;
    const isListHeader = operationsOn(file, place).some(
      ({ effect, name }) => effect === "change" && NODE_LINKS.has(name),
    );
    if (!isListHeader && (isRemade || isStored(file, shared))) yield { ...shared, isRecognised };
  }
}

/** By its name, or by the type `never[]`. */
function staysEmpty(file: File, place: Place): boolean {
  return isEmptinessName(place.key) || elementType(typeAtPlace(file, place)).length === 0;
}

function isIdentityTest(file: File, use: Node): boolean {
  const consumer = consumerOf(use);
  if (isEquality(consumer)) return !isNullish(consumer.left) && !isNullish(consumer.right);
  const callee = passedTo(use)?.call.callee;
  if (!callee) return consumer.type === "SwitchCase";
  return (
    externalName(file, callee) === "Object.is" ||
    POSITION_FINDERS.has(lastName(callee)) ||
    lastName(callee) === "includes"
  );
}

function isStored(file: File, { place, uses }: SharedObject): boolean {
  const escapes = (use: Node): boolean => operationsAt(file, use).some(({ effect }) => effect === "escape");
  return uses.some((use) => escapes(use) && !isIdentityTest(file, use)) || isExportedPlace(file, place);
}

export function isExportedPlace(file: File, place: Place): boolean {
  return place.root.variable !== undefined && isExported(file, place.root.variable) && !isPrivate(file, place);
}

export const sharedObjectsOf = perFile((file): SharedObject[] =>
  [...candidatesOf(file)].flatMap(([place, declaration]) => {
    const [first, ...later] = writesOf(file, place);
    const maker = first?.value && functionOf(file, first.value);
    const value = maker ? soleResultOf(file, maker) : first?.value;
    if (!value || !isMadeObject(file, value)) return [];
    // A variable that is given existing objects is a pointer to one of them.
    if (later.some((write) => !write.value || !isMadeObject(file, write.value))) return [];
    const isGetter = "kind" in declaration && declaration.kind === "get";
    const reads = occurrencesOf(file, place).filter((use) => !writeTo(use));
    const uses = maker && !isGetter ? reads.flatMap((use) => callOf(use) ?? []) : reads;
    return { place, declaration, value: unwrap(value), isRemade: maker !== undefined, uses };
  }),
);

function soleResultOf(file: File, maker: FunctionNode): Node | undefined {
  const [result, another] = returnsOf(file, maker);
  return another || maker.params.length > 0 ? undefined : result;
}

const DECLARATIONS = [
  "VariableDeclarator",
  "PropertyDefinition",
  "MethodDefinition",
  "Property",
  "FunctionDeclaration",
  "AssignmentExpression",
] as const;

/** The module's variables and functions and its classes' static members. */
function candidatesOf(file: File): Map<Place, Node> {
  const candidates = new Map<Place, Node>();
  for (const node of nodesOf(file, ...DECLARATIONS)) {
    const written = "static" in node && !node.static ? undefined : valueGivenBy(node);
    const value = written && unwrap(written);
    if (!value || !mayGiveObject(value) || !isModuleLevel(node)) continue;
    const place = storedHome(file, value) ?? (isFunction(value) ? homeOf(file, value) : undefined);
    if (place && !candidates.has(place) && lifetimeOf(file, place) === "module") candidates.set(place, node);
  }
  return candidates;
}

function valueGivenBy(node: NodeOf<(typeof DECLARATIONS)[number]>): Node | null {
  if (node.type === "VariableDeclarator") return node.init;
  if (node.type === "AssignmentExpression") return node.right;
  return node.type === "FunctionDeclaration" ? node : node.value;
}

function mayGiveObject(value: Node): boolean {
  if (isFunction(value)) return value.params.length === 0;
  return isOfKind(value, "ObjectExpression", "ArrayExpression", "NewExpression", "CallExpression");
}

/** What is inside `Object.freeze(…)`, or the value itself. */
export function unfrozen(file: File, value: Node): Node {
  const node = unwrap(value);
  return node.type === "CallExpression" && externalName(file, node.callee) === "Object.freeze" && node.arguments[0]
    ? unwrap(node.arguments[0])
    : node;
}

function isMadeObject(file: File, value: Node): boolean {
  const node = unfrozen(file, value);
  return (
    isOfKind(node, "ObjectExpression", "ArrayExpression", "NewExpression") ||
    (node.type === "CallExpression" && externalName(file, node.callee) === "Object.create")
  );
}
