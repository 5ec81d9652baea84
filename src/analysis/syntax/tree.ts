import type { TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type NodeType = `${Node["type"]}`;
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;
export type Call = TSESTree.CallExpression;
export type Invocation = NodeOf<"CallExpression" | "NewExpression">;
export type Member = TSESTree.MemberExpression;
export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;
export type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;
export type Loop = NodeOf<(typeof LOOPS)[number]>;

export const LOOPS = [
  "ForStatement",
  "ForOfStatement",
  "ForInStatement",
  "WhileStatement",
  "DoWhileStatement",
] as const;
export const FUNCTIONS = ["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"] as const;

const LOOP_TYPES: ReadonlySet<string> = new Set(LOOPS);

type Wrapper = NodeOf<
  "ChainExpression" | "TSNonNullExpression" | "TSAsExpression" | "TSSatisfiesExpression" | "TSTypeAssertion"
>;

function isWrapper(node: Node): node is Wrapper {
  const { type } = node;
  return (
    type === "ChainExpression" ||
    type === "TSNonNullExpression" ||
    type === "TSAsExpression" ||
    type === "TSSatisfiesExpression" ||
    type === "TSTypeAssertion"
  );
}

/** The expression inside `!`, `as`, `satisfies` and optional chains, none of which changes a value. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** `node` with the wrappers around it. */
export function wrapped(node: Node): Node {
  let outer = node;
  while (outer.parent && isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

/** What consumes the value of `node`. */
export function consumerOf(node: Node): Node {
  return wrapped(node).parent ?? node;
}

/** A typed guard for several node types at once. */
export function isOfKind<Type extends NodeType>(node: Node, ...types: readonly Type[]): node is NodeOf<Type> {
  return types.some((type) => type === node.type);
}

/** The outermost `a ? b : c`, `a ?? b` or the like that may give the value of `node`; else `node` itself. */
export function choiceAround(node: Node): Node {
  let value = node;
  for (
    let choice = consumerOf(value);
    isOfKind(choice, "LogicalExpression", "ConditionalExpression");
    choice = consumerOf(value)
  ) {
    if (choice.type === "ConditionalExpression" && choice.test === wrapped(value)) break;
    value = choice;
  }
  return value;
}

/** Whether the value of an expression is thrown away. */
export function isDiscarded(node: Node): boolean {
  const consumer = consumerOf(node);
  return consumer.type === "AwaitExpression" ? isDiscarded(consumer) : consumer.type === "ExpressionStatement";
}

export function isFunction(node: Node): node is FunctionNode {
  const { type } = node;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}

export function isInvocation(node: Node): node is Invocation {
  return node.type === "CallExpression" || node.type === "NewExpression";
}

export function isClass(node: Node): node is ClassNode {
  return node.type === "ClassDeclaration" || node.type === "ClassExpression";
}

export function isLoop(node: Node): node is Loop {
  return LOOP_TYPES.has(node.type);
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function precedes(first: Node, second: Node): boolean {
  return first.range[1] <= second.range[0];
}

export function closest<Found extends Node>(
  node: Node,
  test: (ancestor: Node) => ancestor is Found,
): Found | undefined {
  for (let at = node.parent; at; at = at.parent) if (test(at)) return at;
  return undefined;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  return closest(node, isFunction);
}

/** The function that runs `node`, or else the program. */
export function bodyAround(node: Node): Node {
  let at = node;
  while (at.parent) {
    at = at.parent;
    if (isFunction(at)) break;
  }
  return at;
}

/** The name written for a member or property, with `#` for a private one. Computed names count when they are strings. */
export function writtenKey(key: Node, computed: boolean): string | undefined {
  if (key.type === "Literal") return typeof key.value === "string" || !computed ? String(key.value) : undefined;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/** The last name in `name`, `a.name` or `a["name"]`; empty for anything else. */
export function lastName(node: Node): string {
  const inner = unwrap(node);
  if (inner.type === "Identifier") return inner.name;
  return (inner.type === "MemberExpression" && writtenKey(inner.property, inner.computed)) || "";
}

export function receiverOf(call: Call): Node | undefined {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? callee.object : undefined;
}

/** The access `node.something`, if that is how `node` is used. */
export function accessOn(node: Node): Member | undefined {
  const consumer = consumerOf(node);
  return consumer.type === "MemberExpression" && consumer.object === wrapped(node) ? consumer : undefined;
}

/** The call `node(…)`, if that is how `node` is used. */
export function callOf(node: Node): Call | undefined {
  const consumer = consumerOf(node);
  return consumer.type === "CallExpression" && consumer.callee === wrapped(node) ? consumer : undefined;
}

/** The call `node.something(…)`, if that is how `node` is used. */
export function methodCallOn(node: Node): Call | undefined {
  const access = accessOn(node);
  return access && callOf(access);
}

/** The call or `new` that `node` is an argument of. */
export function passedTo(node: Node): { call: Call | NodeOf<"NewExpression">; index: number } | undefined {
  const call = consumerOf(node);
  if (call.type !== "CallExpression" && call.type !== "NewExpression") return undefined;
  const given: readonly Node[] = call.arguments;
  const index = given.indexOf(wrapped(node));
  return index < 0 ? undefined : { call, index };
}

export function withoutAwait(node: Node): Node {
  const inner = unwrap(node);
  return inner.type === "AwaitExpression" ? unwrap(inner.argument) : inner;
}

export function isNullish(node: Node): boolean {
  const inner = unwrap(node);
  if (inner.type === "Literal") return inner.raw === "null";
  if (inner.type === "Identifier") return inner.name === "undefined";
  return inner.type === "UnaryExpression" && inner.operator === "void";
}

/** The binding of a parameter, without its default value or accessibility. */
export function bindingOf(parameter: Node): Node {
  const inner = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
  return inner.type === "AssignmentPattern" ? inner.left : inner;
}

export function statementOf(expression: Node): Node {
  return closest(expression, isStatement) ?? expression;
}

function isStatement(node: Node): node is NodeOf<Extract<NodeType, `${string}Statement`> | "VariableDeclaration"> {
  return node.type.endsWith("Statement") || node.type === "VariableDeclaration";
}

export function isPlainAssignment(node: Node | undefined): boolean {
  return node?.type === "AssignmentExpression" && node.operator === "=";
}

/** `a = b` and the logical assignments, which store their right side as it is. */
export function storesRightSide({ operator }: NodeOf<"AssignmentExpression">): boolean {
  return operator === "=" || operator === "??=" || operator === "||=" || operator === "&&=";
}
