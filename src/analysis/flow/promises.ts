import { isDeferredMaker, setOf } from "../platform/index.js";
import {
  accessOn,
  bodyAround,
  consumerOf,
  functionTaking,
  isFunction,
  lastName,
  methodCallOn,
  nodesOf,
  ownNodes,
  perFile,
  receiverOf,
  remembered,
  sliceWithin,
  unwrap,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import {
  externalName,
  hostOf,
  isPromiseExecutor,
  occurrencesOf,
  parameterAt,
  placeOf,
  runsInPlace,
} from "../values/index.js";

/** Which of a promise executor's two parameters `node` is. */
export function settlerKind(file: File, node: Node): "resolve" | "reject" | undefined {
  const variable = placeOf(file, node)?.variable;
  const executor = functionTaking(variable);
  if (!executor || !isPromiseExecutor(executor)) return undefined;
  return parameterAt(executor, 0) === variable?.defs[0]?.name ? "resolve" : "reject";
}

type ChainLink = Call & { callee: { object: Node } };

export function isChainLink(node: Node | undefined): node is ChainLink {
  return (
    node?.type === "CallExpression" &&
    receiverOf(node) !== undefined &&
    /^(?:then|catch|finally)$/.test(lastName(node.callee))
  );
}

/** The `then`, `catch` and `finally` calls of the chain that `link` is part of, first to last. */
export function chainOf(link: Call): Call[] {
  let last = link;
  for (let next = methodCallOn(last); isChainLink(next); next = methodCallOn(last)) last = next;
  const links: Call[] = [];
  for (let at: Node | undefined = last; isChainLink(at); at = linkBefore(at)) links.push(at);
  return links.reverse();
}

function linkBefore(link: Call): Node | undefined {
  const receiver = receiverOf(link);
  return receiver && unwrap(receiver);
}

/** The callbacks of a link that run on each outcome. */
export function handlersOf(link: Call): { fulfilled: Node | undefined; rejected: Node | undefined } {
  const [first, second] = link.arguments;
  const name = lastName(link.callee);
  return { fulfilled: name === "catch" ? undefined : first, rejected: name === "then" ? second : first };
}

const chainLinks = perFile((file) => nodesOf(file, "CallExpression").filter(isChainLink));

export function chainLinksWithin(file: File, region: Node): Call[] {
  return sliceWithin(chainLinks(file), region, (link) => link);
}

/** The code that sets a promise up, and the uses of the two functions that settle it. */
export interface PromiseScope {
  /** The executor, or the function that calls `Promise.withResolvers`. */
  readonly body: FunctionNode;
  readonly resolutions: readonly Node[];
  readonly rejections: readonly Node[];
}

/** The promise whose executor runs `node`. */
export function executorAround(file: File, node: Node): PromiseScope | undefined {
  for (let body = bodyAround(node); isFunction(body); body = bodyAround(body)) {
    if (isPromiseExecutor(body)) {
      const [resolve, reject] = [parameterAt(body, 0), parameterAt(body, 1)];
      return { body, resolutions: usesOf(file, resolve), rejections: usesOf(file, reject) };
    }
    if (!runsInPlace(body)) break;
  }
  return undefined;
}

/** The promise that the code at `node` sets up, in an executor or beside `Promise.withResolvers`. */
export function promiseAround(file: File, node: Node): PromiseScope | undefined {
  return executorAround(file, node) ?? deferredIn(file, hostOf(node));
}

export function settlersOf({ resolutions, rejections }: PromiseScope): Node[] {
  return [...resolutions, ...rejections];
}

/** The `Promise.race` or `Promise.any` that `promise` is entered in, in place, through a chain or through a variable. */
export const raceEnteredBy = remembered((file, promise: Node): Call | undefined => {
  const link = methodCallOn(promise);
  if (isChainLink(link)) return raceEnteredBy(file, link);
  const consumer = consumerOf(promise);
  if (consumer.type === "VariableDeclarator")
    return consumer.id === promise
      ? undefined
      : usesOf(file, consumer.id)
          .map((use) => raceEnteredBy(file, use))
          .find(Boolean);
  if (consumer.type === "CallExpression" && lastName(consumer.callee) === "push")
    return raceOver(file, usesOf(file, receiverOf(consumer)));
  if (consumer.type !== "ArrayExpression") return undefined;
  const holder = consumerOf(consumer);
  if (holder.type === "VariableDeclarator") return raceOver(file, usesOf(file, holder.id));
  return consumer.elements.length > 1 ? raceOver(file, [consumer]) : undefined;
}, undefined);

const RACES = setOf("Promise.race Promise.any");

function raceOver(file: File, lists: readonly Node[]): Call | undefined {
  return lists
    .map(consumerOf)
    .find((call): call is Call => call.type === "CallExpression" && RACES.has(externalName(file, call.callee)));
}

/** The one promise that `body` makes with `Promise.withResolvers`, or with a helper of the same shape. */
const deferredIn = remembered((file, body: Node): PromiseScope | undefined => {
  const [declarator, ...others] = ownNodes(file, body, "VariableDeclarator").filter(
    ({ init }) => init && "callee" in init && isDeferredMaker(lastName(init.callee)),
  );
  if (!declarator || others.length > 0 || !isFunction(body)) return undefined;
  const { id } = declarator;
  const uses = (name: string): readonly Node[] => {
    if (id.type !== "ObjectPattern")
      return usesOf(file, id).flatMap((use) => (lastName(accessOn(use) ?? use) === name && accessOn(use)) || []);
    const taken = id.properties.find((one) => one.type === "Property" && lastName(one.key) === name);
    return usesOf(file, taken?.value);
  };
  return { body, resolutions: uses("resolve"), rejections: uses("reject") };
}, undefined);

function usesOf(file: File, binding: Node | undefined): readonly Node[] {
  const place = binding && placeOf(file, binding);
  return place ? occurrencesOf(file, place).filter((use) => use !== binding) : [];
}
