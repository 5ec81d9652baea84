import {
  isDeferredMaker,
  isLoggerName,
  isLoggingName,
  isSleepName,
  SAFE_FUNCTIONS,
  SAFE_GLOBALS,
  SAFE_METHODS,
  THROWING_CONSTRUCTORS,
} from "../platform/index.js";
import {
  accessOn,
  isFunction,
  lastName,
  ownNodes,
  remembered,
  unwrap,
  within,
  type Call,
  type File,
  type FunctionNode,
  type Node,
} from "../syntax/index.js";
import {
  calleeOf,
  externalName,
  isPromiseExecutor,
  occurrencesOf,
  placeOf,
  resolved,
  runsInPlace,
  writeTo,
} from "../values/index.js";
import { handlersOf, isChainLink, settlerKind } from "./promises.js";

export function isLogging(call: Call): boolean {
  if (isLoggingName(lastName(call.callee))) return true;
  for (let at = unwrap(call.callee); ; at = unwrap(at.object)) {
    if (isLoggerName(lastName(at))) return true;
    if (at.type !== "MemberExpression") return false;
  }
}

/** Whether a step can fail in ordinary use: nearly any wait, and any call that is not known to be safe. */
export function mayThrow(file: File, node: Node): boolean {
  if (node.type === "NewExpression") return THROWING_CONSTRUCTORS.has(externalName(file, node.callee));
  if (node.type !== "CallExpression" && node.type !== "AwaitExpression") return true;
  // Clean-up code is trusted not to fail.
  if (isInFinally(node)) return false;
  if (node.type === "AwaitExpression") return !onlyResolves(file, node.argument);
  if (isSleepName(lastName(node.callee))) return false;
  const [callback] = node.arguments;
  const callee = callback && isFunction(callback) && runsInPlace(callback) ? callback : calleeOf(file, node);
  if (callee) return !callee.async && bodyMayThrow(file, callee);
  if (isDeferredMaker(lastName(node.callee))) return false;
  const external = externalName(file, node.callee);
  const isSafeGlobal = SAFE_FUNCTIONS.has(external) || SAFE_GLOBALS.has(external.split(".")[0] ?? "");
  return (
    !isSafeGlobal && !SAFE_METHODS.has(lastName(node.callee)) && !isLogging(node) && !settlerKind(file, node.callee)
  );
}

const bodyMayThrow = remembered(
  (file, body: FunctionNode): boolean =>
    ownNodes(file, body, "CallExpression", "ThrowStatement").some((node) => mayThrow(file, node)),
  false,
);

/** A promise that has no way to reject, as a sleep is, or one whose last link catches. */
export function onlyResolves(file: File, promise: Node): boolean {
  const made = resolved(file, promise);
  if (made.type === "CallExpression") return isSleepName(lastName(made.callee)) || swallowsRejection(file, made);
  if (made.type !== "NewExpression") return false;
  const [executor] = made.arguments;
  if (executor)
    return (
      isFunction(executor) && isPromiseExecutor(executor) && executor.params.length < 2 && !bodyMayThrow(file, executor)
    );
  const place = placeOf(file, promise);
  return (
    place?.variable !== undefined &&
    occurrencesOf(file, place).every(
      (use) => use === promise || writeTo(use) || lastName(accessOn(use) ?? use) === "resolve",
    )
  );
}

function swallowsRejection(file: File, link: Call): boolean {
  const handler = isChainLink(link) && lastName(link.callee) !== "finally" ? handlersOf(link).rejected : undefined;
  return handler !== undefined && within(file, handler, "ThrowStatement").length === 0;
}

export function isInFinally(node: Node): boolean {
  for (let at = node; at.parent && !isFunction(at); at = at.parent)
    if (at.parent.type === "TryStatement" && at.parent.finalizer === at) return true;
  return false;
}
