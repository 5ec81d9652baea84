import { operationsAt, operationsOn } from "../../src/analysis/collections/index.js";
import { nameStartingWith, nameWith, setOf } from "../../src/analysis/platform/index.js";
import {
  callOf,
  consumerOf,
  isEquality,
  isExported,
  isFunction,
  isModuleLevel,
  isNullish,
  lastName,
  nodesOf,
  passedTo,
  unwrap,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  externalName,
  functionOf,
  homeOf,
  isEmptyLiteral,
  isPrivate,
  lifetimeOf,
  occurrencesOf,
  returnsOf,
  storedHome,
  writesOf,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";

/** An object that stands in for data. */
export interface Sentinel {
  readonly place: Place;
  readonly declaration: Node;
  /** The expression that makes it. */
  readonly value: Node;
  /** Whether each use runs a getter or factory. */
  readonly isRemade: boolean;
  /** Whether the file tests for it by identity; a shared empty collection may go without. */
  readonly isRecognised: boolean;
  readonly uses: readonly Node[];
}

const isRealDataName = nameWith("default|defaults|shared|global|root|instance|current|active|main|head|header|tail");
const isEmptinessName = nameStartingWith("empty|none|nothing|no|nil");
const LINKS = setOf("next prev previous left right parent color colour");

function isIdentityTest(file: File, use: Node): boolean {
  const consumer = consumerOf(use);
  const call = passedTo(use)?.call;
  return isEquality(consumer)
    ? !isNullish(consumer.left) && !isNullish(consumer.right)
    : consumer.type === "SwitchCase" ||
        (call !== undefined &&
          (externalName(file, call.callee) === "Object.is" || /^(?:indexOf|includes)$/.test(lastName(call.callee))));
}

export function* sentinelsOf(file: File): Iterable<Sentinel> {
  for (const [place, declaration] of candidatesOf(file)) {
    const [first, ...later] = writesOf(file, place);
    const maker = first?.value && functionOf(file, first.value);
    const results = maker ? returnsOf(file, maker) : [];
    const value = unwrap(
      (maker ? results.length === 1 && maker.params.length === 0 && results[0] : first?.value) || declaration,
    );
    if (!isMadeObject(file, value) || isRealDataName(place.key)) continue;
    // A variable that is given existing objects is a pointer to one of them.
    if (later.some((write) => !write.value || !isMadeObject(file, write.value))) continue;
    const isGetter = "kind" in declaration && declaration.kind === "get";
    const uses = occurrencesOf(file, place).flatMap((use) =>
      writeTo(use) ? [] : maker && !isGetter ? (callOf(use) ?? []) : use,
    );
    const isRecognised = uses.some((use) => isIdentityTest(file, use));
    const isStored =
      uses.some(
        (use) => operationsAt(file, use).some(({ effect }) => effect === "escape") && !isIdentityTest(file, use),
      ) ||
      (place.root.variable !== undefined && isExported(file, place.root.variable) && !isPrivate(file, place));
    const isSharedEmpty = isEmptinessName(place.key) && !maker && isEmptyCollection(unfrozen(file, value));
    const isListHeader = operationsOn(file, place).some(({ effect, name }) => effect === "change" && LINKS.has(name));
    if ((isStored || (maker && isRecognised)) && (isRecognised || isSharedEmpty) && !isListHeader)
      yield { place, declaration, value, isRemade: maker !== undefined, isRecognised, uses };
  }
}

/** The module's variables and functions and its classes' static members. */
function candidatesOf(file: File): Map<Place, Node> {
  const candidates = new Map<Place, Node>();
  for (const node of nodesOf(
    file,
    "VariableDeclarator",
    "PropertyDefinition",
    "MethodDefinition",
    "Property",
    "FunctionDeclaration",
    "AssignmentExpression",
  )) {
    if ("static" in node && !node.static) continue;
    const value =
      node.type === "VariableDeclarator"
        ? node.init
        : node.type === "AssignmentExpression"
          ? node.right
          : "value" in node
            ? node.value
            : node;
    const inner = value && unwrap(value);
    if (
      !inner ||
      (isFunction(inner) ? inner.params.length > 0 : !/^(?:Object|Array|New|Call)Expression$/.test(inner.type)) ||
      !isModuleLevel(node)
    )
      continue;
    const place = storedHome(file, inner) ?? (isFunction(inner) ? homeOf(file, inner) : undefined);
    if (place && !candidates.has(place) && lifetimeOf(file, place) === "module") candidates.set(place, node);
  }
  return candidates;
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
    /^(?:Object|Array|New)Expression$/.test(node.type) ||
    (node.type === "CallExpression" && externalName(file, node.callee) === "Object.create")
  );
}

function isEmptyCollection(node: Node): boolean {
  return (
    isEmptyLiteral(node) ||
    (node.type === "NewExpression" && /^(?:Map|Set|Array)$/.test(lastName(node.callee)) && node.arguments.length === 0)
  );
}
