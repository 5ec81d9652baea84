import type { TSESLint } from "@typescript-eslint/utils";
import { remembered, type File } from "./file.js";
import {
  accessOn,
  callOf,
  consumerOf,
  enclosingFunction,
  isFunction,
  isOfKind,
  passedTo,
  unwrap,
  writtenKey,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "./tree.js";

export type Variable = TSESLint.Scope.Variable;

/** The variable that an identifier names, if the file declares it. */
export function variableOf(file: File, node: Node): Variable | undefined {
  return node.type === "Identifier" ? variableNamed(file, node.name, node) : undefined;
}

/** The variable that `name` would mean at `node`. */
export function variableNamed(file: File, name: string, node: Node): Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = file.source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable.defs.length > 0 ? variable : undefined;
  }
  return undefined;
}

/** The `key: name` or `name` of the object pattern that declares the variable which `node` reads. */
export function propertyBinding(file: File, node: Node): NodeOf<"Property"> | undefined {
  const property = variableOf(file, node)?.defs[0]?.name.parent;
  return property?.type === "Property" ? property : undefined;
}

export function isReassigned(variable: Variable): boolean {
  return variable.defs.length > 1 || variable.references.some((reference) => reference.isWrite() && !reference.init);
}

/** The function that takes `variable` as a parameter, or as part of one. */
export function functionTaking(variable: Variable | undefined): FunctionNode | undefined {
  const definition = variable?.defs[0];
  return definition?.type === "Parameter" && isFunction(definition.node) ? definition.node : undefined;
}

export const isExported = remembered((_, variable: Variable): boolean => {
  const declaration = variable.defs[0]?.node;
  const statement = declaration?.type === "VariableDeclarator" ? declaration.parent : declaration;
  return (
    isExport(statement?.parent) ||
    variable.references.some(({ identifier }) => isExport(identifier.parent) || isCommonJsExport(identifier))
  );
}, true);

function isExport(node: Node | undefined): boolean {
  return node !== undefined && isOfKind(node, "ExportNamedDeclaration", "ExportDefaultDeclaration", "ExportSpecifier");
}

/** Whether `value` is assigned to `module.exports` or `exports.name`, itself or inside an object literal. */
export function isCommonJsExport(value: Node): boolean {
  const consumer = consumerOf(value);
  if (consumer.type === "Property") return isCommonJsExport(consumer.parent);
  if (consumer.type !== "AssignmentExpression" || unwrap(consumer.right) !== value) return false;
  let root: Node = consumer.left;
  while (root.type === "MemberExpression") root = root.object;
  return root.type === "Identifier" && (root.name === "module" || root.name === "exports");
}

/** Whether `node` runs once, when the module loads: at the top, or in the wrappers of older module formats. */
export function isModuleLevel(node: Node): boolean {
  for (let around = enclosingFunction(node); around; around = enclosingFunction(around)) {
    const host = passedTo(around)?.call;
    const callee = host && unwrap(host.callee);
    const isFactory = callee && (isFunction(callee) || (callee.type === "Identifier" && callee.name === "define"));
    if (!isFactory && !callOf(accessOn(around) ?? around)) return false;
  }
  return true;
}

/** The places that read the variable which `binding` names. */
export function readsOfBinding(file: File, binding: Node): readonly Node[] {
  const variable = variableOf(file, binding);
  return variable ? readsOfVariable(file, variable) : [];
}

/** The reads of the variable that is declared with `value`; else `value` itself. */
export function readsOfValue(file: File, value: Node): readonly Node[] {
  const consumer = consumerOf(value);
  return consumer.type === "VariableDeclarator" ? readsOfBinding(file, consumer.id) : [value];
}

const readsOfVariable = remembered(
  (_, { references }: Variable): readonly Node[] => references.flatMap((one) => (one.isRead() ? one.identifier : [])),
  [],
);

/** What the pattern `{ key: binding }` binds `key` to. */
export function takenFrom(pattern: Node, key: string): Node | undefined {
  if (pattern.type !== "ObjectPattern") return undefined;
  return pattern.properties.find((one) => one.type === "Property" && writtenKey(one.key, one.computed) === key)?.value;
}
