import type ts from "typescript";
import { BOXES, ownTypeName } from "../../platform/index.js";
import { remembered, type Node } from "../../syntax/index.js";
import { ANY, named, UNKNOWN, type Signature, type Type, type Types } from "./type.js";

// Only the checker's methods are used, never its flag constants: those differ between versions of TypeScript, and
// importing them would load the compiler.

/** The type checker's view of an expression or annotation; unknown when the file came with no program. */
export const checkedTypeOf = remembered((file, node: Node): Types => {
  const { program, esTreeNodeToTSNodeMap } = file.source.parserServices ?? {};
  const compiled = program && esTreeNodeToTSNodeMap?.get(node);
  if (!compiled) return UNKNOWN;
  const checker = program.getTypeChecker();
  return convert(checker, checker.getTypeAtLocation(compiled));
}, UNKNOWN);

function convert(checker: ts.TypeChecker, type: ts.Type): Types {
  const { intrinsicName } = type as { intrinsicName?: string };
  if (intrinsicName === "any" || intrinsicName === "unknown") return ANY;
  if (intrinsicName === "error" || intrinsicName === "unresolved") return UNKNOWN;
  if (intrinsicName === "never") return [];
  if (intrinsicName === "true" || intrinsicName === "false")
    return [{ category: "primitive", name: "boolean", literal: intrinsicName }];
  if (intrinsicName === "object") return [{ category: "object", name: "object", identity: "object" }];
  if (intrinsicName) return named(intrinsicName);
  const symbol = type.getSymbol();
  if (type.isUnion()) {
    const alternatives = type.types.flatMap((part) => convert(checker, part));
    // Of unions, only a whole enum has a symbol.
    return symbol
      ? alternatives.slice(0, 1).map((one) => ({ ...one, literal: undefined, identity: type }))
      : alternatives;
  }
  if (type.isStringLiteral() || type.isNumberLiteral()) {
    const identity = symbol && checker.getBaseTypeOfLiteralType(type);
    return [
      {
        category: "primitive",
        name: typeof type.value,
        literal: String(type.value),
        identity,
        refinement: symbol && "enum",
      },
    ];
  }
  const primitive =
    type.isIntersection() &&
    type.types.flatMap((part) => convert(checker, part)).find(({ category }) => category === "primitive");
  if (primitive) return [{ ...primitive, refinement: "brand", identity: type }];
  if (!("objectFlags" in type) || (type as ts.Type).isTypeParameter()) return deferredType(checker, type);
  return [objectType(checker, type)];
}

/** A type that is neither plain nor an object: a type parameter, a template, a unique symbol, a conditional. */
function deferredType(checker: ts.TypeChecker, type: ts.Type): Types {
  const bound = checker.getBaseConstraintOfType(type);
  if (bound && bound !== type) return convert(checker, bound);
  const box = checker.getApparentType(type).getSymbol()?.name ?? "";
  if (!BOXES.has(box) && box !== "Symbol") return UNKNOWN;
  return [{ category: "primitive", name: box.toLowerCase(), refinement: "pattern", identity: type }];
}

function objectType(checker: ts.TypeChecker, type: ts.Type): Type {
  const calls = type.getCallSignatures();
  const isConstructor = type.getConstructSignatures().length > 0;
  const name = nameOf(type) || (type.getStringIndexType() && type.getProperties().length === 0 ? "Record" : "");
  // An instance of a generic alias has a `target` too, but no arguments to tell it from the others by.
  const { target: generic } = type as Partial<ts.TypeReference>;
  const target = generic?.isClassOrInterface() || checker.isTupleType(type) ? generic : undefined;
  return {
    category: calls.length > 0 || isConstructor || name === "Function" ? "function" : "object",
    name,
    identity: target ?? type,
    typeArguments: () =>
      (target ? checker.getTypeArguments(type as ts.TypeReference) : (type.aliasTypeArguments ?? [])).map((one) =>
        convert(checker, one),
      ),
    bases: () => (checker.isTupleType(type) ? ["Array"] : baseNames(type, 0)),
    memberNames: () => (type.getStringIndexType() ? undefined : type.getProperties().map((property) => property.name)),
    member: (key) => {
      const property = type.getProperty(key);
      const declaration = property?.valueDeclaration as ts.PropertySignature | undefined;
      return (
        property && {
          optional: declaration?.questionToken !== undefined,
          type: () => convert(checker, checker.getTypeOfSymbol(property)),
        }
      );
    },
    signature: () => (calls.length === 1 && calls[0] ? signatureOf(checker, calls[0]) : undefined),
  };
}

function nameOf(type: ts.Type): string {
  const symbol = type.getSymbol();
  if (!symbol || symbol.name.startsWith("__")) return type.aliasSymbol?.name ?? "";
  const { parent } = symbol as { parent?: ts.Symbol };
  if (parent?.name === "Temporal") return `Temporal.${symbol.name}`;
  return symbol.declarations?.[0]?.getSourceFile().isDeclarationFile === false ? ownTypeName(symbol.name) : symbol.name;
}

function baseNames(type: ts.Type, depth: number): string[] {
  const { target = type } = type as Partial<ts.TypeReference>;
  const bases = type.isIntersection() ? type.types : (target.getBaseTypes() ?? []);
  return depth > 8 ? [] : bases.flatMap((base) => [nameOf(base), ...baseNames(base, depth + 1)]);
}

function signatureOf(checker: ts.TypeChecker, signature: ts.Signature): Signature {
  return {
    parameters: signature.parameters.map((parameter) => {
      const declaration = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
      return {
        optional: declaration?.questionToken !== undefined,
        rest: declaration?.dotDotDotToken !== undefined,
        type: () => convert(checker, checker.getTypeOfSymbol(parameter)),
      };
    }),
    result: () => convert(checker, signature.getReturnType()),
    isGuard: checker.getTypePredicateOfSignature(signature) !== undefined,
  };
}
