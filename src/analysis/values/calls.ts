import { SYNCHRONOUS_CALLBACK_TAKERS } from "../platform/index.js";
import {
  bindingOf,
  bodyAround,
  callOf,
  callsNamed,
  consumerOf,
  contains,
  enclosingFunction,
  functionTaking,
  groupBy,
  isFunction,
  lastName,
  methodCallOn,
  nodesOf,
  passedTo,
  perFile,
  receiverOf,
  remembered,
  unwrap,
  variableOf,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Member,
  type Node,
} from "../syntax/index.js";
import { occurrencesOf } from "./occurrences.js";
import { storedValues } from "./origins.js";
import { homeOf } from "./owners.js";
import { childOf, placeOf, type Place } from "./places.js";
import { declaredTypeOf } from "./types/inferred.js";

/** How many calls deep the file's own functions are followed. */
export const CALL_DEPTH = 3;

/** The function of this file that `node` stands for, through aliases, fields and `bind`. */
export const functionOf = remembered((file, written: Node): FunctionNode | undefined => {
  const node = unwrap(written);
  if (isFunction(node)) return node;
  if (node.type === "CallExpression") {
    const name = lastName(node.callee);
    const inner = name === "bind" ? receiverOf(node) : name === "useCallback" ? node.arguments[0] : undefined;
    return inner && functionOf(file, inner);
  }
  const place = placeOf(file, node);
  const found = place && functionAt(file, place);
  if (node.type !== "MemberExpression") return found;
  // `super.method` has the place of the method that overrides it, and stands for another.
  return node.object.type === "Super" && found && contains(found, node) ? undefined : (found ?? methodOf(file, node));
}, undefined);

export const functionAt = remembered((file, place: Place): FunctionNode | undefined => {
  if (functionTaking(place.variable) && !place.node) return undefined;
  // A method that is later bound to itself, or a hook that starts out empty, still has one body that matters.
  const candidates = new Set(storedValues(file, place).flatMap((value) => functionOf(file, value) ?? []));
  const bodies = [...candidates].filter(({ body }) => body.type !== "BlockStatement" || body.body.length > 0);
  return bodies.length > 1 ? undefined : (bodies[0] ?? [...candidates][0]);
}, undefined);

const methodNames = perFile((file) => new Set(nodesOf(file, "MethodDefinition").map(({ key }) => lastName(key))));

/** The method in `instance.method`, where the instance is of one of the file's classes. */
function methodOf(file: File, access: Member): FunctionNode | undefined {
  if (!methodNames(file).has(lastName(access))) return undefined;
  const owner = declaredTypeOf(file, access.object).find((type) => type.classNode)?.classNode;
  return owner && functionAt(file, childOf(childOf(homeOf(file, owner), "prototype"), lastName(access)));
}

export function calleeOf(file: File, call: Call): FunctionNode | undefined {
  const name = lastName(call.callee);
  return functionOf(file, ((name === "call" || name === "apply") && receiverOf(call)) || call.callee);
}

const returnsByFunction = perFile((file) => groupBy(nodesOf(file, "ReturnStatement"), enclosingFunction));

export function returnsOf(file: File, method: FunctionNode): Node[] {
  if (method.body.type !== "BlockStatement") return [method.body];
  return (returnsByFunction(file).get(method) ?? []).flatMap(({ argument }) => argument ?? []);
}

/** The function that returns `node` directly. */
export function functionReturning(node: Node): FunctionNode | undefined {
  const consumer = consumerOf(node);
  if (consumer.type === "ArrowFunctionExpression") return unwrap(consumer.body) === unwrap(node) ? consumer : undefined;
  return consumer.type === "ReturnStatement" ? enclosingFunction(consumer) : undefined;
}

export function nameOf(file: File, method: Node): string {
  return homeOf(file, method).key || (isFunction(method) && method.id?.name) || "";
}

/** The expressions that stand for a function: its names, and itself where it is written in place. */
export const mentionsOf = remembered((file, method: FunctionNode): readonly Node[] => {
  const home = homeOf(file, method);
  const ownName = method.type === "FunctionExpression" && method.id ? variableOf(file, method.id) : undefined;
  return [method, ...occurrencesOf(file, home), ...(ownName?.references.map(({ identifier }) => identifier) ?? [])];
}, []);

export const callSitesOf = remembered((file, method: FunctionNode): readonly Call[] => {
  const direct = mentionsOf(file, method).flatMap((node) => callOf(node) ?? methodCallOn(node) ?? []);
  const onInstances =
    method.parent.type === "MethodDefinition" ? callsByCallee(file, nameOf(file, method)).get(method) : [];
  return [...new Set([...direct.filter((call) => calleeOf(file, call) === method), ...(onInstances ?? [])])];
}, []);

const callsByCallee = remembered(
  (file, name: string) => groupBy(callsNamed(file, [name]), (call) => calleeOf(file, call)),
  new Map(),
);

function valueParameters(method: FunctionNode): Node[] {
  return method.params.map(bindingOf).filter((parameter) => lastName(parameter) !== "this");
}

export function parameterAt(method: FunctionNode | undefined, index: number): Node | undefined {
  return method && valueParameters(method)[index];
}

/** The parameter that receives `argument`, when the call is to one of the file's functions. */
export function parameterFor(file: File, argument: Node): Node | undefined {
  const passed = passedTo(argument);
  if (passed?.call.type !== "CallExpression") return undefined;
  const offset = lastName(passed.call.callee) === "call" ? 1 : 0;
  const parameter = parameterAt(calleeOf(file, passed.call), passed.index - offset);
  return parameter?.type === "Identifier" ? parameter : undefined;
}

/** What `call` passes for the parameter that `node` reads. */
export function argumentFor(file: File, node: Node, call: Call): Node | undefined {
  const variable = placeOf(file, node)?.variable;
  const method = functionTaking(variable);
  if (!variable || !method) return undefined;
  return call.arguments[valueParameters(method).findIndex((parameter) => parameter === variable.defs[0]?.name)];
}

export function isPromiseExecutor(node: Node): boolean {
  const call = passedTo(node)?.call;
  return call?.type === "NewExpression" && lastName(call.callee).endsWith("Promise");
}

/** Whether a function runs, to its end, as part of the expression that it is written in. */
export function runsInPlace(method: FunctionNode): boolean {
  const call = passedTo(method)?.call;
  if (!call) return callOf(method) !== undefined;
  return isPromiseExecutor(method) || SYNCHRONOUS_CALLBACK_TAKERS.has(lastName(call.callee));
}

/** The function or program whose call runs `node`, looking out of callbacks that run in place. */
export function hostOf(node: Node): Node {
  let body = bodyAround(node);
  while (isFunction(body) && runsInPlace(body)) body = bodyAround(body);
  return body;
}

/** `region` and the bodies of the file's functions that it calls. */
export const regionsRunBy = remembered((file, region: Node): readonly Node[] => {
  const regions = new Set([region]);
  let newest = [region];
  for (let depth = 0; depth < CALL_DEPTH; depth++) {
    const callees = new Set(newest.flatMap((one) => directCallees(file, one)));
    newest = [...callees].filter((callee) => !regions.has(callee));
    for (const callee of newest) regions.add(callee);
  }
  return [...regions];
}, []);

const directCallees = remembered(
  (file, region: Node): readonly Node[] => [
    ...new Set(within(file, region, "CallExpression").flatMap((call) => calleeOf(file, call) ?? [])),
  ],
  [],
);
