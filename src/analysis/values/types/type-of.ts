import { remembered, variableOf, within, type File, type Node } from "../../syntax/index.js";
import { checkedTypeOf } from "./checker.js";
import { declaredTypeOf } from "./inferred.js";
import { extendsOneOf, isAlways, isPrimitive, isUnresolved, present, type Types } from "./type.js";

/** The type of an expression: from syntax, and from the type checker only where syntax cannot say. */
export function typeOf(file: File, node: Node): Types {
  const declared = declaredTypeOf(file, node);
  const alternatives = present(declared);
  const mayBeNarrowed = alternatives.some(isPrimitive) && !alternatives.every(isPrimitive);
  if (!mayBeNarrowed && !alternatives.some(({ category, isOpaque }) => category === "unknown" || isOpaque))
    return declared;
  const checked = checkedTypeOf(file, node);
  return checked.some(isUnresolved) ? declared : checked;
}

/** `types`, with the type checker's answer for each annotation that the file does not explain. */
export function completed(file: File, types: Types): Types {
  return types.flatMap((type) => {
    // The checker would give the bound of a generic type, which takes more than the type itself.
    const checked = type.annotation && !isGeneric(file, type.annotation) && checkedTypeOf(file, type.annotation);
    return checked && !checked.some(isUnresolved) ? checked : type;
  });
}

/** Whether `node` is surely one of the named primitives or classes, or extends one. */
export function isOfType(file: File, node: Node, names: ReadonlySet<string>): boolean {
  return isAlways(typeOf(file, node), (type) => extendsOneOf(type, names));
}

const isGeneric = remembered(
  (file, annotation: Node): boolean =>
    within(file, annotation, "TSTypeReference").some(
      ({ typeName }) => variableOf(file, typeName)?.defs[0]?.node.type === "TSTypeParameter",
    ),
  true,
);
