import {
  collectionsOf,
  fillsGap,
  isInsertion,
  nameIn,
  operationsWithin,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { mayThrow } from "../../src/analysis/flow/index.js";
import { isKeptOnPurposeName } from "../../src/analysis/platform/index.js";
import {
  canReach,
  closest,
  contains,
  explore,
  functionTaking,
  isDiscarded,
  isFunction,
  isLoop,
  isNullish,
  isPlainAssignment,
  ownNodes,
  positionIn,
  type File,
  type FunctionNode,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  callSitesOf,
  homeOf,
  hostOf,
  isAccessedElsewhere,
  isInConstructor,
  nameOf,
  occurrencesOf,
  placeOf,
  regionsRunBy,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { holdsOwnObject, isWiredIn, privateFieldsOf } from "./fields.js";

const messages = {
  oneMethodOnly:
    "Only `{{method}}` uses `{{field}}`, and nothing in it carries over between calls, yet it lives as long as its object. Make it a local variable.",
};

export default createRule<keyof typeof messages>({
  name: "prefer-local-over-field",
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer a local variable to a private field that one method alone uses",
      preset: "strict",
      longRunMemory: true,
    },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  for (const [field, declaration] of privateFieldsOf(file)) {
    const uses = usesOf(file, field);
    const method = soleUserOf(file, field, uses);
    if (!method || isKeptOnPurposeName(field.key) || isAccessedElsewhere(file, field)) continue;
    if (!holdsOwnObject(file, field) || isWiredIn(file, field) || isLeftForOtherFiles(file, field, method)) continue;
    if (mayOverlap(file, method, uses) || carriesOver(file, field, method, uses)) continue;
    const data = { method: nameOf(file, method), field: field.key };
    yield { node: nameIn(declaration), messageId: "oneMethodOnly", data };
  }
}

/** The first value counts as a use only where the constructor is the one user. */
function usesOf(file: File, field: Place): readonly Node[] {
  const all = occurrencesOf(file, field);
  const later = all.filter((use) => !writeTo(use) || !isInConstructor(file, use));
  return later.length > 0 && later.every((use) => isInConstructor(file, use)) ? all : later;
}

function soleUserOf(file: File, field: Place, uses: readonly Node[]): FunctionNode | undefined {
  const [method, another] = new Set(uses.map(hostOf));
  return method && !another && isFunction(method) && homeOf(file, method).parent === field.parent ? method : undefined;
}

/** A field that is private by convention only, and is only built up here, is probably read in another file. */
function isLeftForOtherFiles(file: File, field: Place, method: FunctionNode): boolean {
  const isBuiltUp = operationsWithin(file, field, method).every((one) => isInsertion(one) || one.effect === "replace");
  return file.isJavaScript && field.key.startsWith("_") && (isBuiltUp || isInConstructor(file, method.body));
}

/** Calls that interleave or nest share the field, which a local variable would change. */
function mayOverlap(file: File, method: FunctionNode, uses: readonly Node[]): boolean {
  const pauses = [
    ...ownNodes(file, method, "AwaitExpression", "YieldExpression"),
    ...ownNodes(file, method, "ForOfStatement").filter((loop) => loop.await),
  ];
  const waits = pauses.some(
    (pause) =>
      uses.some((use) => canReach(file, positionIn(method, use), pause)) &&
      uses.some((use) => canReach(file, pause, use)),
  );
  return (
    waits ||
    callSitesOf(file, method).some((call) => regionsRunBy(file, method).some((region) => contains(region, call)))
  );
}

function carriesOver(file: File, field: Place, method: FunctionNode, uses: readonly Node[]): boolean {
  const operations = operationsWithin(file, field, method);
  const isOnlyFilled = operations.every(
    (one) => isInsertion(one) && one.value && isDiscarded(one.node) && !fillsGap(file, one),
  );
  if (isOnlyFilled && collectionsOf(file).some(({ place }) => place === field))
    return operations.some((one) => isEntryPerCall(file, one, method));
  // Emptying the same object again is how scratch storage avoids allocation, so only a new one counts.
  const resets = new Set(
    operations.flatMap(({ effect, node, value }) =>
      effect === "replace" && isPlainAssignment(node) && value && !isNullish(value) ? node : [],
    ),
  );
  const reads = uses.filter((use) => !isPlainAssignment(writeTo(use)?.node));
  const beforeReset = explore(file, {
    from: { body: method },
    avoiding: (node) => resets.has(node),
    mayThrow: (node) => mayThrow(file, node),
  });
  return reads.length === 0 || !beforeReset || reads.some((use) => beforeReset.nodes.has(positionIn(method, use)));
}

/** One entry under the caller's key is a record that builds up over calls, and no call's working data. */
function isEntryPerCall(file: File, { key, node }: Operation, method: FunctionNode): boolean {
  return key !== undefined && !closest(node, isLoop) && functionTaking(placeOf(file, key)?.variable) === method;
}
