import { operationsOn, type Operation } from "../../src/analysis/collections/index.js";
import { EFFECT_OF_METHOD, isTimeName, LOADERS_BY_NAME } from "../../src/analysis/platform/index.js";
import {
  comparisonOf,
  comparisonsWithin,
  contains,
  factsAt,
  factsOf,
  functionTaking,
  guardsOf,
  isEquality,
  isOfKind,
  isOrdering,
  lastName,
  passedTo,
  precedes,
  remembered,
  textOf,
  within,
  type Call,
  type Condition,
  type File,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  constantOf,
  hostOf,
  ingredientsOf,
  placeOf,
  readsBehind,
  type Place,
} from "../../src/analysis/values/index.js";
import type { Fill } from "./fills.js";
import { isFromVocabulary, isSerialisedOrUnique, partsOf } from "./keys.js";

/** Whether the store is reached only for some keys: literal cases, members of a fixed list, things that exist. */
export function succeedsForSome(file: File, { store, key }: Fill): boolean {
  const parts = partsOf(file, key).filter((part) => !isFromVocabulary(file, part));
  // One member of a serialised object that names a module leaves the others free.
  return (
    parts.length > 0 &&
    !isSerialisedOrUnique(file, key) &&
    parts.every((part) => admitsOnlySome(file, store, [key, part]))
  );
}

function admitsOnlySome(file: File, store: Operation, spellings: readonly Node[]): boolean {
  const host = hostOf(store.site);
  const places = new Set(spellings.flatMap((one) => placeOf(file, one) ?? []));
  const isKey = (node: Node | undefined): boolean => {
    const place = node && placeOf(file, node);
    return place !== undefined && places.has(place);
  };
  const isLoad = (call: Call | NodeOf<"ImportExpression">): boolean =>
    namesLoadedBy(file, call).some((name) => readsBehind(file, name, host).some(isKey));
  const callbackTaker = passedTo(host)?.call;
  return (
    within(file, callbackTaker ?? host, "CallExpression", "ImportExpression").some(isLoad) ||
    within(file, host, "SwitchStatement").some((one) => isKey(one.discriminant) && admitsCasesOnly(one, store.site)) ||
    factsAt(store.site).some((fact) => admitsFew(file, fact, isKey))
  );
}

/** The arguments that say which file, module or element a call needs, also where a helper does the loading. */
function namesLoadedBy(file: File, call: Call | NodeOf<"ImportExpression">): Node[] {
  if (call.type === "ImportExpression") return [call.source];
  const helper = calleeOf(file, call);
  if (helper) return loads(file, helper) ? call.arguments : [];
  return LOADERS_BY_NAME.has(lastName(call.callee)) ? call.arguments.slice(0, 1) : [];
}

const loads = remembered((file, helper: FunctionNode): boolean => {
  const isParameter = (read: Node): boolean => functionTaking(placeOf(file, read)?.variable) === helper;
  return within(file, helper, "CallExpression", "ImportExpression")
    .flatMap((call) => namesLoadedBy(file, call))
    .some((name) => readsBehind(file, name, helper).some(isParameter));
}, false);

function admitsCasesOnly({ cases }: NodeOf<"SwitchStatement">, store: Node): boolean {
  const own = cases.find((clause) => contains(clause, store));
  if (own) return own.test !== null;
  const last = cases.find(({ test }) => !test)?.consequent.at(-1);
  return last !== undefined && precedes(last, store) && isOfKind(last, "ThrowStatement", "ReturnStatement");
}

/** `key === "a" || key === "b"`, `key in KNOWN` and `KNOWN.includes(key)`. */
function admitsFew(file: File, { test, holds }: Condition, isKey: (node: Node | undefined) => boolean): boolean {
  if (test.type === "LogicalExpression") {
    const alternatives = factsOf({ test, holds: !holds });
    return alternatives.every(
      (one) => one.test.type !== "LogicalExpression" && admitsFew(file, { test: one.test, holds: !one.holds }, isKey),
    );
  }
  if (isEquality(test)) {
    const isLiteral = (side: Node): boolean => (constantOf(file, side) ?? null) !== null;
    const sides = [test.left, test.right];
    return test.operator.startsWith("=") === holds && sides.some(isKey) && sides.some(isLiteral);
  }
  if (test.type === "BinaryExpression") return holds && test.operator === "in" && isKey(test.left);
  return (
    holds &&
    test.type === "CallExpression" &&
    EFFECT_OF_METHOD.get(lastName(test.callee)) === "lookup" &&
    isKey(test.arguments[0])
  );
}

/** A cache that stops filling once it is large enough, or takes only small keys. */
export function hasSizeTest(file: File, cache: Place, { store: { node } }: Fill): boolean {
  if (operationsOn(file, cache).some((one) => one.effect === "count" && comparisonOf(one.node))) return true;
  return guardsOf(node)
    .flatMap(({ test }) => (test.type === "Identifier" ? ingredientsOf(file, test, hostOf(node)) : test))
    .some((test) => comparisonsWithin(file, test).some(isOrdering) && !isTimeName(textOf(file, test)));
}
