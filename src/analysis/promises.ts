import { isPromiseExecutor, parameterAt } from "./calls.js";
import { perFile, type File } from "./file.js";
import { nodesOf, sliceWithin } from "./nodes.js";
import { placeOf } from "./places.js";
import { lastName, methodCallOn, receiverOf, unwrap, type Call, type Node } from "./syntax.js";
import { functionTaking } from "./variables.js";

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
  for (let at: Node = last; isChainLink(at); at = unwrap(receiverOf(at) as Node)) links.push(at);
  return links.reverse();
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
