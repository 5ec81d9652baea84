import { isUnshared } from "../../src/analysis/collections/index.js";
import { isGlobalClass } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  closest,
  consumerOf,
  isLoop,
  isNullish,
  isReassigned,
  precedes,
  remembered,
  unwrap,
  variableOf,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import { branchesOf, calleeOf, externalName, makesObject, returnsOf } from "../../src/analysis/values/index.js";

/** Whether, where `node` is evaluated, nothing else can refer to its object yet. */
export function isNewAt(file: File, node: Node): boolean {
  if (isUnshared(file, node)) return true;
  const declarator = declaratorInSameRound(file, node);
  if (
    !declarator?.init ||
    !branchesOf(declarator.init).every((value) => !isAwaitedPromise(value) && makesOwnObject(file, value))
  )
    return false;
  // Whatever it is handed to later comes too late for this comparison, but a function may run at any time.
  return (variableOf(file, unwrap(node))?.references ?? []).every(
    ({ init, identifier }) =>
      init ||
      identifier === unwrap(node) ||
      (precedes(node, identifier) && bodyAround(identifier) === bodyAround(node)),
  );
}

/** The promise is new, but what it gives need not be. */
function isAwaitedPromise(value: Node): boolean {
  return consumerOf(value).type === "AwaitExpression";
}

/** The constructor of a class that the platform does not define may keep `this`. */
function makesOwnObject(file: File, value: Node): boolean {
  return (
    makesObject(file, value) && (value.type !== "NewExpression" || isGlobalClass(externalName(file, value.callee)))
  );
}

/** The declaration of a variable that gets its one value anew each time before `use` runs. */
function declaratorInSameRound(file: File, use: Node): NodeOf<"VariableDeclarator"> | undefined {
  const variable = variableOf(file, unwrap(use));
  const declarator = variable?.defs[0]?.node;
  if (!variable || declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined;
  const isSameRound =
    bodyAround(declarator) === bodyAround(use) && closest(declarator, isLoop) === closest(use, isLoop);
  return isSameRound && !isReassigned(variable) ? declarator : undefined;
}

/** Whether `node` gives another object each time, where it gives one. */
export const isMadeEachTime = remembered((file, node: Node): boolean => {
  const values = branchesOf(node).filter((value) => !isNullish(value));
  return values.length > 0 && values.every((value) => isMadeBy(file, value));
}, false);

function isMadeBy(file: File, value: Node): boolean {
  if (isAwaitedPromise(value)) return false;
  const declared = declaratorInSameRound(file, value)?.init;
  if (declared) return isMadeEachTime(file, declared);
  const callee = value.type === "CallExpression" && calleeOf(file, value);
  if (!callee) return makesObject(file, value);
  const results = returnsOf(file, callee).filter((result) => !isNullish(result));
  return results.length > 0 && results.every((result) => isMadeEachTime(file, result));
}
