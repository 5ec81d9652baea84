import {
  annotationIn,
  isInsertion,
  isMutation,
  operationsAt,
  operationsOn,
  type Operation,
} from "../../src/analysis/collections/index.js";
import { isHiddenName, isReadOnlyTypeText, setOf, UNFREEZABLE } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  choiceAround,
  comparisonOf,
  consumerOf,
  guardsOf,
  isFunction,
  isModuleLevel,
  nodesOf,
  passedTo,
  textOf,
  within,
  wrapped,
  writtenKey,
  type ClassNode,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  accessibilityOf,
  annotatedType,
  branchesOf,
  callSitesOf,
  classAt,
  externalName,
  functionReturning,
  hostOf,
  isEmptyLiteral,
  isInstance,
  isOfType,
  isPrivate,
  isPublic,
  membersOf,
  occurrencesWithin,
  placeOf,
  present,
  regionsRunBy,
  storedHome,
  writesWithin,
  type Place,
} from "../../src/analysis/values/index.js";
import { isExportedPlace, unfrozen, type Sentinel, type SharedObject } from "./sentinels.js";

export function isFrozen(file: File, { value, uses }: SharedObject): boolean {
  const inner = unfrozen(file, value);
  const isFrozenLater = uses.some((use) => externalName(file, passedTo(use)?.call.callee ?? use) === "Object.freeze");
  const owner = inner.type === "NewExpression" && classAt(placeOf(file, inner.callee));
  const freezesItself =
    owner &&
    within(file, owner, "CallExpression").some(
      (call) => externalName(file, call.callee) === "Object.freeze" && call.arguments[0]?.type === "ThisExpression",
    );
  return (inner !== value || isFrozenLater || !!freezesItself) && !isOfType(file, inner, UNFREEZABLE);
}

/** A write to the sentinel: by its own name, or through a variable or field that may still hold it. */
export function writeInto(file: File, sentinel: Sentinel): Node | undefined {
  if (isFrozen(file, sentinel)) return undefined;
  const changes = (one: Operation): boolean =>
    isInsertion(one) || one.effect === "change" || isMutatorCall(file, sentinel, one);
  const own = operationsOn(file, sentinel.place).find(
    (one) => (isMutation(one) || changes(one)) && !isModuleLevel(one.site),
  );
  if (own) return own.node;
  for (const use of sentinel.uses) {
    const holder = holderOf(file, use);
    const write =
      holder &&
      holder !== sentinel.place &&
      operationsOn(file, holder).find((one) => changes(one) && mayStillHold(file, one, holder, sentinel));
    if (write) return write.node;
  }
  return undefined;
}

/** The variable or field that `use` is put in. */
export function holderOf(file: File, use: Node): Place | undefined {
  // `wanted ? [] : EMPTY` gives the sentinel to exactly those that will not write.
  if (consumerOf(use).type === "ConditionalExpression" && branchesOf(consumerOf(use)).some(isEmptyLiteral))
    return undefined;
  const value = choiceAround(use);
  const consumer = consumerOf(value);
  return consumer.type === "AssignmentPattern" ? placeOf(file, consumer.left) : storedHome(file, value);
}

/** Code that tests for the sentinel, or stores something else first, is copying before it writes. */
export function mayStillHold(file: File, { site }: Operation, holder: Place, { place }: SharedObject): boolean {
  const host = hostOf(site);
  const callers = isFunction(host) && !isPublic(file, host) ? callSitesOf(file, host).map(hostOf) : [];
  return [host, ...callers]
    .flatMap((one) => regionsRunBy(file, one))
    .every((region) => {
      const isTestedFor = occurrencesWithin(file, place, region).some((use) => comparisonOf(use));
      const isReplaced = writesWithin(file, holder, region).some(
        ({ value }) => value && occurrencesWithin(file, place, value).length === 0,
      );
      return (
        !isTestedFor &&
        !isReplaced &&
        !guardsOf(site).some(({ test }) => occurrencesWithin(file, holder, test).some((use) => accessOn(use)))
      );
    });
}

function classOf(file: File, { value }: Sentinel): ClassNode | undefined {
  const made = unfrozen(file, value);
  return made.type === "NewExpression" ? classAt(placeOf(file, made.callee)) : undefined;
}

function isMutatorCall(file: File, sentinel: Sentinel, { effect, name }: Operation): boolean {
  const owner = effect === "call" && classOf(file, sentinel);
  const method = owner && membersOf(file, owner).get(name);
  return !!method && changesInstance(file, method);
}

function changesInstance(file: File, member: Node): boolean {
  if (member.type !== "MethodDefinition" || member.static || member.kind === "constructor" || member.kind === "get")
    return false;
  // A method that checks `this` against the sentinel protects it.
  if (within(file, member, "ThisExpression").some((self) => comparisonOf(self))) return false;
  return within(file, member, "MemberExpression").some(
    (access) =>
      isInstance(placeOf(file, access.object)) &&
      operationsAt(file, access).some((one) => one.effect === "replace" || isMutation(one)),
  );
}

/** Whether code outside the file can reach the sentinel and change what is in it. */
export function hasPublicState(file: File, sentinel: Sentinel): boolean {
  const { place, value } = sentinel;
  if (
    isPrivate(file, place) ||
    isPrivate(file, place.root) ||
    isFrozen(file, sentinel) ||
    isStatedReadOnly(file, sentinel)
  )
    return false;
  const made = unfrozen(file, value);
  const owner = classOf(file, sentinel);
  if (owner)
    return [...membersOf(file, owner).values()].some(
      (member) =>
        isWritableField(member) ||
        (accessibilityOf(file, placeOf(file, member) ?? place) === "public" && changesInstance(file, member)),
    );
  if (made.type !== "ObjectExpression") return made.type === "ArrayExpression" || isOfType(file, made, UNFREEZABLE);
  return made.properties.some((property) => property.type === "Property" && !isFunction(property.value));
}

/** Whether the exported empty array is also a function's result, which its type lets callers fill. */
export function isHandedOutWritable(file: File, sentinel: Sentinel): boolean {
  const { place, value, uses } = sentinel;
  const isWritableResult = (use: Node): boolean => {
    const giver = functionReturning(choiceAround(use));
    return giver !== undefined && !(giver.returnType && forbidsWrites(file, giver.returnType));
  };
  return (
    value.type === "ArrayExpression" &&
    isEmptyLiteral(value) &&
    isExportedPlace(file, place) &&
    uses.some(isWritableResult) &&
    !isFrozen(file, sentinel) &&
    !isStatedReadOnly(file, sentinel)
  );
}

function isStatedReadOnly(file: File, { declaration, value }: Sentinel): boolean {
  const outer = wrapped(value);
  const stated = [annotationIn(declaration), "typeAnnotation" in outer ? outer.typeAnnotation : undefined];
  return stated.some((annotation) => annotation && forbidsWrites(file, annotation));
}

/** `readonly`, `Readonly<…>`, `as const`, or a type that shows nothing to write to. */
function forbidsWrites(file: File, annotation: Node): boolean {
  if (isReadOnlyTypeText(textOf(file, annotation))) return true;
  const [type] = present(annotatedType(file, annotation));
  if (!type || OPAQUE_TYPES.has(type.name)) return true;
  const declared = nodesOf(file, "TSInterfaceDeclaration").find((one) => one === type.identity);
  return declared?.body.body.every((member) => member.type !== "TSPropertySignature" || member.readonly) ?? false;
}

const OPAQUE_TYPES = setOf("unknown object Iterable ArrayLike");

function isWritableField(member: Node): boolean {
  if (member.type !== "PropertyDefinition" && member.type !== "TSParameterProperty") return false;
  const isHidden = member.type === "PropertyDefinition" && isHiddenName(writtenKey(member.key, member.computed) ?? "_");
  return !member.static && !member.readonly && !isHidden && (member.accessibility ?? "public") === "public";
}
