import {
  ARRAYS,
  BOXES,
  isGlobalClass,
  nameEndingWith,
  setOf,
  TYPE_OF_MEMBER,
} from "../../src/analysis/platform/index.js";
import { hasTypes, lastName, mentions, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  declaredTypeOf,
  extendsOneOf,
  isAlways,
  isObject,
  isPrimitive,
  isUnresolved,
  present,
  typeOf,
  type Type,
} from "../../src/analysis/values/index.js";

const BUILT_IN_VALUES = new Set([...BOXES, ...setOf("Date URL Buffer Uri URI")]);
/** Library classes that are known by name even when their module does not resolve. */
const WELL_KNOWN_VALUES = setOf("ObjectId ObjectID Decimal BigNumber BN Long Dayjs Moment");
const EQUALITY_METHODS = ["equals", "isEqual", "eq"];
/** Members of things that have an identity of their own, whatever else they can be compared by. */
const ENTITY_MEMBERS = [
  "parent",
  "children",
  "childCount",
  "nodeType",
  "dispose",
  "destroy",
  "close",
  "on",
  "addEventListener",
];

const SIGNS_OF_VALUES = new RegExp(
  [
    `\\b(?:${[...BUILT_IN_VALUES, ...WELL_KNOWN_VALUES, ...EQUALITY_METHODS, "Temporal"].join("|")})\\b`,
    "\\b(?:[mca]|birth)time\\b|crypto|create(?:Hash|Hmac)|pathToFileURL",
  ].join("|"),
);

/** Without types, a value object is known only by one of a few names, and most files hold none. */
export function mayHoldValueObjects(file: File): boolean {
  return hasTypes(file) || mentions(file, SIGNS_OF_VALUES);
}

export function equalityMethodOf(type: Type): string | undefined {
  if (type.name === "Buffer") return "equals";
  return EQUALITY_METHODS.find((name) =>
    type
      .member?.(name)
      ?.type()
      .some(
        // One that takes two values compares other things than its owner.
        ({ category, signature }) =>
          category === "function" && (signature?.()?.parameters.filter(({ optional }) => !optional).length ?? 1) <= 1,
      ),
  );
}

export function isBuiltInValue(type: Type): boolean {
  return (
    BUILT_IN_VALUES.has(type.name) ||
    type.name.startsWith("Temporal.") ||
    (type.bases?.().some((base) => BUILT_IN_VALUES.has(base)) ?? false)
  );
}

function isValueType(type: Type, valueTypes: ReadonlySet<string>): boolean {
  if (isPrimitive(type)) return false;
  if (isUnresolved(type))
    return (
      valueTypes.has(type.name) ||
      WELL_KNOWN_VALUES.has(type.name) ||
      /^(?:Uri|URL|Buffer|Temporal\..*)$/.test(type.name)
    );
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

/** The name of the value type that `node` always has. */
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

function hasEntityMember(type: Type): boolean {
  return ENTITY_MEMBERS.some((name) => type.member?.(name));
}

/** A node, a service or another object with much behaviour, which has no contents to compare. */
export function isEntity(type: Type): boolean {
  if (isUnresolved(type) || /(?:Element|Node|Target|Document|Window)$/.test(type.name)) return true;
  if (isGlobalClass(type.name) || extendsOneOf(type, ARRAYS)) return false;
  const methods = type.memberNames?.()?.filter((name) => type.member?.(name)?.type()[0]?.category === "function");
  const extendsUnknown = !methods && (type.bases?.().length ?? 0) > 0;
  return hasEntityMember(type) || extendsUnknown || (methods?.length ?? 0) > 3;
}

const isPrimitiveName = nameEndingWith(
  "size|count|index|type|kind|name|code|status|state|mode|method|offset|width|height|level|flags",
);

/** Spares the type checker a question whose answer the name gives away, where syntax does not say otherwise. */
export function isSurelyNoValue(file: File, node: Node): boolean {
  return (
    isPrimitiveName(lastName(node)) &&
    declaredTypeOf(file, node).every(({ name, category }) => category === "unknown" && name === "")
  );
}
