import { collectionsOf, isInsertion, nameIn, operationsWithin } from "../../src/analysis/collections/index.js";
import { mayThrow } from "../../src/analysis/flow/index.js";
import { ARRAYS, nameStartingWith, nameWith } from "../../src/analysis/platform/index.js";
import {
  canReach,
  closest,
  consumerOf,
  contains,
  explore,
  isClass,
  isFunction,
  isNullish,
  lastName,
  nodesOf,
  ownNodes,
  positionIn,
  sliceWithin,
  writtenKey,
  type Call,
  type File,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  accessesNamed,
  callSitesOf,
  definitionsOf,
  homeOf,
  hostOf,
  isAccessedElsewhere,
  isInConstructor,
  isInstance,
  isOfType,
  isPrivate,
  makesObject,
  nameOf,
  occurrencesOf,
  placeOf,
  regionsRunBy,
  storedValues,
  writeTo,
  type Place,
} from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";

const messages = {
  oneMethodOnly:
    "Only `{{method}}` uses `{{field}}`, and nothing in it carries over between calls, yet it lives as long as its object. Make it a local variable.",
};

const isKeptOnPurposeName = nameWith("scratch|tmp|temp|reus\\w*|pool|keep alive|retain\\w*");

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
    const all = occurrencesOf(file, field);
    const later = all.filter((use) => !writeTo(use) || !isInConstructor(file, use));
    const uses = later.length > 0 && later.every((use) => isInConstructor(file, use)) ? all : later;
    const method = uses[0] && hostOf(uses[0]);
    if (
      !method ||
      !isFunction(method) ||
      !uses.every((use) => hostOf(use) === method) ||
      homeOf(file, method).parent !== field.parent
    )
      continue;
    if (isKeptOnPurposeName(field.key) || isAccessedElsewhere(file, field) || !holdsOwnObject(file, field)) continue;
    if (isLeftForOtherFiles(file, field, method)) continue;
    if (!mayOverlap(file, method, uses) && !carriesOver(file, field, method, uses)) {
      yield {
        node: nameIn(declaration),
        messageId: "oneMethodOnly",
        data: { method: nameOf(file, method), field: field.key },
      };
    }
  }
}

function privateFieldsOf(file: File): Map<Place, Node> {
  const fields = new Map<Place, Node>();
  for (const node of nodesOf(file, "PropertyDefinition", "AssignmentExpression")) {
    const name = node.type === "PropertyDefinition" ? node.key : node.left;
    const isCandidate =
      node.type === "PropertyDefinition"
        ? node.accessibility === "private" || /^[#_]/.test(writtenKey(name, node.computed) ?? "")
        : lastName(name).startsWith("_");
    const place =
      isCandidate && !isUsedWidely(file, node, name) && placeOf(file, node.type === "PropertyDefinition" ? node : name);
    if (
      !place ||
      !(isInstance(place.parent) || node.type === "PropertyDefinition") ||
      fields.has(place) ||
      !isPrivate(file, place)
    )
      continue;
    const isDecorated = definitionsOf(file, place).some(
      (definition) => "decorators" in definition && definition.decorators.length > 0,
    );
    if (!isDecorated && (node.type === "PropertyDefinition" || isInConstructor(file, node))) fields.set(place, node);
  }
  return fields;
}

/** Settles most fields by their name alone, before any access is traced. */
function isUsedWidely(file: File, declaration: Node, name: Node): boolean {
  const accesses = accessesNamed(file, lastName(name) || (writtenKey(name, false) ?? ""));
  const owner = closest(declaration, isClass);
  let user: Node | undefined;
  for (const access of owner ? sliceWithin(accesses, owner, (node) => node) : []) {
    const member = closest(access, (ancestor) => ancestor.type === "MethodDefinition");
    if (!member || member.kind === "constructor") continue;
    if (user && user !== member) return true;
    user = member;
  }
  return false;
}

/** A field that is private by convention only, and is only built up here, is probably read in another file. */
function isLeftForOtherFiles(file: File, field: Place, method: FunctionNode): boolean {
  const isBuiltUp = operationsWithin(file, field, method).every((one) => isInsertion(one) || one.effect === "replace");
  return file.isJavaScript && field.key.startsWith("_") && (isBuiltUp || isInConstructor(file, method.body));
}

/** Whether the field holds only plain objects made for it; a timer, observer or connection may be held to keep it going. */
function holdsOwnObject(file: File, field: Place): boolean {
  const values = storedValues(file, field);
  return (
    values.length > 0 &&
    values.every(
      (value) =>
        !isFunction(value) &&
        (makesObject(file, value) || (value.type === "CallExpression" && isParsedData(file, value))),
    )
  );
}

const PLAIN_DATA = new Set([...ARRAYS, "Map", "Set", "Record"]);
const isParsingName = nameStartingWith("parse|structured clone");

function isParsedData(file: File, call: Call): boolean {
  return (
    isOfType(file, call, PLAIN_DATA) ||
    (isParsingName(lastName(call.callee)) && !/^parse(?:Int|Float)$/.test(lastName(call.callee)))
  );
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
  // What is only ever put in, and never read, carries nothing.
  const isWriteOnly = operations.every(
    (one) =>
      isInsertion(one) &&
      consumerOf(one.node).type === "ExpressionStatement" &&
      (one.node.type !== "AssignmentExpression" || one.node.operator === "="),
  );
  if (isWriteOnly && collectionsOf(file).some(({ place }) => place === field)) return false;
  // Emptying the same object again is how scratch storage avoids allocation, so only a new one counts.
  const resets = operations.filter(
    ({ effect, node, value }) =>
      effect === "replace" &&
      node.type === "AssignmentExpression" &&
      node.operator === "=" &&
      value &&
      !isNullish(value),
  );
  const resetNodes = new Set(resets.map(({ node }) => node));
  const reads = uses.filter(
    (use) => !writeTo(use)?.value || (writeTo(use)?.node as NodeOf<"AssignmentExpression">).operator !== "=",
  );

  return (
    reads.length === 0 ||
    reads.some(
      (use) =>
        explore(file, {
          from: { body: method },
          avoiding: (node) => resetNodes.has(node),
          mayThrow: (node) => mayThrow(file, node),
        })?.nodes.has(positionIn(method, use)) !== false,
    )
  );
}
