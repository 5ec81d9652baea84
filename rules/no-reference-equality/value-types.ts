import {
  ARRAYS,
  BUILT_IN_VALUES,
  ENTITY_MEMBERS,
  EQUALITY_METHODS,
  isEntityName,
  isGlobalClass,
  isPrimitiveName,
  isValueFactoryName,
  signsOfTypes,
  TYPE_OF_MEMBER,
  VALUE_MAKERS,
  WELL_KNOWN_VALUES,
} from "../../src/analysis/platform/index.js";
import {
  hasTypes,
  lastName,
  mentions,
  receiverOf,
  unwrap,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  calleeOf,
  declaredTypeOf,
  extendsOneOf,
  externalName,
  isAlways,
  isObject,
  isPrimitive,
  isUnresolved,
  present,
  typeOf,
  type Signature,
  type Type,
} from "../../src/analysis/values/index.js";

const SIGNS_OF_VALUES = signsOfTypes([...BUILT_IN_VALUES, ...WELL_KNOWN_VALUES], [...EQUALITY_METHODS, "Temporal"]);

/** Without types, a value object is known only by one of a few names, and most files hold none. */
export function mayHoldValueObjects(file: File): boolean {
  return hasTypes(file) || mentions(file, SIGNS_OF_VALUES);
}

export function equalityMethodOf(type: Type): string | undefined {
  if (type.name === "Buffer") return "equals";
  return [...EQUALITY_METHODS].find((name) =>
    type
      .member?.(name)
      ?.type()
      .some(({ category, signature }) => category === "function" && comparesItsOwner(signature?.())),
  );
}

/** One that takes two values compares other things, and one that gives an object builds a query or a promise. */
function comparesItsOwner(signature: Signature | undefined): boolean {
  if (!signature) return true;
  const required = signature.parameters.filter(({ optional }) => !optional);
  return (
    required.length <= 1 && !isAlways(signature.result(), (type) => !isUnresolved(type) && type.name !== "boolean")
  );
}

export function isBuiltInValue(type: Type): boolean {
  return (
    BUILT_IN_VALUES.has(type.name) ||
    type.name.startsWith("Temporal.") ||
    (type.bases?.().some((base) => BUILT_IN_VALUES.has(base)) ?? false)
  );
}

export function isValueType(type: Type, valueTypes: ReadonlySet<string>): boolean {
  if (isPrimitive(type)) return false;
  if (isUnresolved(type)) return valueTypes.has(type.name) || WELL_KNOWN_VALUES.has(type.name);
  if (extendsOneOf(type, valueTypes) || isBuiltInValue(type)) return true;
  return isObject(type) && equalityMethodOf(type) !== undefined && !hasEntityMember(type) && !isInterned(type);
}

/** A class that hides its constructor hands out its own instances, as an enum or an interning table does. */
function isInterned({ classNode }: Type): boolean {
  const members = classNode?.body.body ?? [];
  const isHidden = members.some(
    (member) =>
      member.type === "MethodDefinition" && member.kind === "constructor" && member.accessibility === "private",
  );
  return (
    isHidden &&
    !members.some(
      (member) => member.type === "MethodDefinition" && member.static && member.value.body?.body.length === 1,
    )
  );
}

/** The value type that `node` always has. */
export function valueTypeOf(file: File, node: Node, valueTypes: ReadonlySet<string>): Type | undefined {
  const types = typeOf(file, node);
  return isAlways(types, (type) => isValueType(type, valueTypes)) ? present(types)[0] : undefined;
}

/** The value type of two operands. A file's time is a new `Date` whatever it is compared with. */
export function sharedValueType(
  file: File,
  left: Node,
  right: Node,
  valueTypes: ReadonlySet<string>,
): Type | undefined {
  const fileTime = [left, right].find(
    (side) => TYPE_OF_MEMBER.has(`Stats.${lastName(side)}`) && valueTypeOf(file, side, valueTypes),
  );
  if (fileTime && typeOf(file, fileTime === left ? right : left).every(isUnresolved))
    return valueTypeOf(file, fileTime, valueTypes);
  return valueTypeOf(file, right, valueTypes) && valueTypeOf(file, left, valueTypes);
}

/** `BigNumber.from(0)` makes a value as `new` does, whatever is known of the other operand. */
export function isMadeByValueFactory(file: File, node: Node, valueTypes: ReadonlySet<string>): boolean {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return false;
  if (VALUE_MAKERS.has(externalName(file, call.callee))) return true;
  if (!isValueFactoryName(lastName(call.callee))) return false;
  const maker = receiverOf(call);
  // Given one of its own objects, a factory may hand that back, and a body in this file can be read for what it does.
  const takesPrimitives = call.arguments.every((argument) => isAlways(declaredTypeOf(file, argument), isPrimitive));
  if (!maker || !takesPrimitives || calleeOf(file, call)) return false;
  return WELL_KNOWN_VALUES.has(lastName(maker)) || valueTypes.has(lastName(maker));
}

function hasEntityMember(type: Type): boolean {
  return [...ENTITY_MEMBERS].some((name) => type.member?.(name));
}

/** A node, a service or another object with much behaviour, which has no contents to compare. */
export function isEntity(type: Type): boolean {
  if (isUnresolved(type) || isEntityName(type.name)) return true;
  if (isGlobalClass(type.name) || extendsOneOf(type, ARRAYS)) return false;
  const methods = type.memberNames?.()?.filter((name) => type.member?.(name)?.type()[0]?.category === "function");
  const extendsUnknown = !methods && (type.bases?.().length ?? 0) > 0;
  return hasEntityMember(type) || extendsUnknown || (methods?.length ?? 0) > 3;
}

/** Spares the type checker a question whose answer the name gives away, where syntax does not say otherwise. */
export function isSurelyNoValue(file: File, node: Node): boolean {
  return (
    isPrimitiveName(lastName(node)) &&
    declaredTypeOf(file, node).every(({ name, category }) => category === "unknown" && name === "")
  );
}
