import { isDeadName, isLiveName, isMomentName, isStateName } from "../../src/analysis/platform/index.js";
import {
  bodyAround,
  comparisonsWithin,
  contains,
  guardsOf,
  isOfKind,
  lastName,
  nodesOf,
  remembered,
  unwrap,
  type File,
  type Member,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import { accessesNamed, constantOf, isInConstructor, writeTo } from "../../src/analysis/values/index.js";

/** An assignment that declares an object dead. */
export interface Mark {
  readonly node: NodeOf<"AssignmentExpression">;
  readonly flag: Member;
}

function isDeath(file: File, name: string, value: Node): boolean {
  if (isStateName(name)) return isDeadName(String(constantOf(file, value) ?? "")) || isDeadName(lastName(value));
  if (isLiveName(name)) return constantOf(file, value) === false;
  return (
    isDeadName(name) &&
    (constantOf(file, value) === true || (isMomentName(name) && isOfKind(value, "CallExpression", "NewExpression")))
  );
}

export function marksOf(file: File): Mark[] {
  return nodesOf(file, "AssignmentExpression").flatMap((node) => {
    const flag = unwrap(node.left);
    const isMark =
      flag.type === "MemberExpression" &&
      isOfKind(unwrap(node.right), "Literal", "MemberExpression", "CallExpression", "NewExpression", "Identifier") &&
      isDeath(file, lastName(flag), node.right);
    return isMark ? { node, flag } : [];
  });
}

/** Whether the file also brings such objects back to life. */
export const isRevived = remembered(
  (file, name: string): boolean =>
    accessesNamed(file, name).some((access) => {
      const write = writeTo(access);
      if (!write?.value || isInConstructor(file, write.node) || isDeath(file, name, write.value)) return false;
      // A state passes through other values on its way to the last one; only a test for death shows a way back.
      const isAfterDeath = (): boolean =>
        comparisonsWithin(file, bodyAround(write.node)).some(
          ({ left, right, operator }) =>
            operator.startsWith("=") &&
            lastName(left) === name &&
            isDeath(file, name, right) &&
            !guardsOf(write.node).some(({ test, holds }) => !holds && contains(test, left)),
        );
      return !isStateName(name) || isAfterDeath();
    }),
  true,
);
