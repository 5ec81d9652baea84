import { ownTypeName } from "../../platform/index.js";
import {
  bindingOf,
  groupBy,
  isClass,
  isFunction,
  lastName,
  remembered,
  writtenKey,
  type ClassNode,
  type File,
  type Node,
  type NodeOf,
} from "../../syntax/index.js";
import { homeOf, membersOf } from "../owners.js";
import { childOf } from "../places.js";
import { annotatedType, NO_BINDINGS, referencedType, type Bindings } from "./annotations.js";
import { typeAtPlace } from "./inferred.js";
import { inferredResult } from "./results.js";
import { ANY, merged, UNKNOWN, type Signature, type Type, type TypeMember, type Types } from "./type.js";

export type Callable = Extract<Node, { params: unknown; returnType: unknown }>;

export function annotationOn(parameter: Node): Node | undefined {
  const binding = bindingOf(parameter);
  return "typeAnnotation" in binding ? (binding.typeAnnotation ?? undefined) : undefined;
}

export function signatureOf(file: File, node: Callable, bindings = NO_BINDINGS): Signature {
  return {
    parameters: node.params
      .filter((parameter) => lastName(parameter) !== "this")
      .map((parameter) => ({
        optional: parameter.type === "AssignmentPattern" || ("optional" in parameter && parameter.optional),
        rest: parameter.type === "RestElement",
        type: () => (annotationOn(parameter) ? annotatedType(file, annotationOn(parameter), bindings) : ANY),
      })),
    result: () =>
      !node.returnType && isFunction(node)
        ? inferredResult(file, node)
        : annotatedType(file, node.returnType, bindings),
    isGuard: node.returnType?.typeAnnotation.type === "TSTypePredicate",
  };
}

export function functionType(file: File, node: Callable, bindings = NO_BINDINGS): Type {
  const name = node.type === "TSConstructorType" ? "new" : "";
  return { category: "function", name, signature: () => signatureOf(file, node, bindings) };
}

const signaturesByName = remembered(
  (_, members: readonly NodeOf<"TSInterfaceBody">["body"][number][]) =>
    groupBy(members, (member) => ("key" in member ? writtenKey(member.key, member.computed) : undefined)),
  new Map(),
);

/** The type of `{ … }`, written in place or as the body of an interface. */
export function literalType(file: File, members: NodeOf<"TSInterfaceBody">["body"], bindings: Bindings): Type {
  const byName = signaturesByName(file, members);
  const isCallable = members.some(
    ({ type }) => type === "TSCallSignatureDeclaration" || type === "TSConstructSignatureDeclaration",
  );
  const index = members.find((member) => member.type === "TSIndexSignature");
  return {
    category: isCallable ? "function" : "object",
    name: index ? "Record" : "",
    typeArguments:
      index &&
      (() => [
        annotatedType(file, index.parameters[0] && annotationOn(index.parameters[0])),
        annotatedType(file, index.typeAnnotation, bindings),
      ]),
    memberNames: () =>
      members.every((member) => "key" in member && !member.computed) ? [...byName.keys()] : undefined,
    member: (name) => {
      const [member, overload] = byName.get(name) ?? [];
      if (!member || !("key" in member)) return undefined;
      const type = (): Types => {
        if (member.type === "TSPropertySignature") return annotatedType(file, member.typeAnnotation, bindings);
        if (member.kind === "get") return annotatedType(file, member.returnType, bindings);
        return overload ? [{ category: "function", name: "" }] : [functionType(file, member, bindings)];
      };
      return { optional: member.optional, type };
    },
  };
}

/** The instance type of a class or interface, from all the declarations that share its name. */
export function declaredType(
  file: File,
  declarations: readonly Node[],
  bindings: Bindings,
  typeArguments: (() => Types)[] = [],
): Types {
  const classNode = declarations.find(isClass);
  const interfaces = declarations.filter((node) => node.type === "TSInterfaceDeclaration");
  const own = [
    ...(classNode ? [classBody(file, classNode, bindings)] : []),
    ...interfaces.map(({ body }) => literalType(file, body.body, bindings)),
  ];
  const first = classNode ?? interfaces[0];
  if (!first) return UNKNOWN;
  return [
    merged([...own, ...declarations.flatMap((declaration) => basesOf(file, declaration))], {
      category: own.some(({ category }) => category === "function") ? "function" : "object",
      name: ownTypeName(first.id?.name ?? ""),
      identity: first,
      classNode,
      typeArguments: () => typeArguments.map((argument) => argument()),
    }),
  ];
}

const basesOf = remembered((file, declaration: Node): Types => {
  if (isClass(declaration))
    return declaration.superClass
      ? referencedType(file, declaration.superClass, declaration.superClass, NO_BINDINGS)
      : [];
  if (declaration.type !== "TSInterfaceDeclaration") return [];
  return declaration.extends.flatMap((base) => referencedType(file, base, base.expression, NO_BINDINGS));
}, UNKNOWN);

function classBody(file: File, owner: ClassNode, bindings: Bindings): Type {
  const members = membersOf(file, owner);
  const isOnInstance = (name: string): boolean => {
    const member = members.get(name);
    return member !== undefined && name !== "constructor" && !("static" in member && member.static);
  };
  const member = (name: string): TypeMember | undefined => {
    const node = members.get(name);
    if (!node || !isOnInstance(name)) return undefined;
    const type = (): Types => {
      if (node.type === "MethodDefinition" || node.type === "TSAbstractMethodDefinition") {
        const method = functionType(file, node.value, bindings);
        return node.kind === "get" ? signatureOf(file, node.value, bindings).result() : [method];
      }
      const annotation = annotationOn(node);
      return annotation
        ? annotatedType(file, annotation, bindings)
        : typeAtPlace(file, childOf(childOf(homeOf(file, owner), "prototype"), name));
    };
    return { optional: "optional" in node && node.optional === true, type };
  };
  return { category: "object", name: "", member, memberNames: () => [...members.keys()].filter(isOnInstance) };
}
