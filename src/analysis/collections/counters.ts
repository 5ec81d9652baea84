import { bodyAround, consumerOf, unwrap, within, type File, type Node, type NodeOf } from "../syntax/index.js";
import { ingredientsOf, parameterFor, placeOf, writesWithin, type Place, type Write } from "../values/index.js";

/** 1 for a write that raises a counter, -1 for one that lowers it, 0 for one that sets it outright. */
export function directionOf(file: File, { node, value }: Write, counter: Place): number {
  if (!value) return "operator" in node ? signOf(node.operator) : 0;
  // A variable that is set several times, as in a search, may end up anywhere.
  if (value.type === "Identifier" && writesWithin(file, placeOf(file, value), bodyAround(node)).length > 2) return 0;
  // As in `head = this.next(head)`.
  const argument = value.type === "CallExpression" && value.arguments.find((one) => placeOf(file, one) === counter);
  const parameter = argument && parameterFor(file, argument);
  const step = parameter
    ? stepOn(file, [bodyAround(parameter)], placeOf(file, parameter))
    : stepOn(file, ingredientsOf(file, value, bodyAround(node), counter), counter);
  if (!step) return 0;
  // `(head + capacity - 1) % capacity` steps back without going below zero.
  const next = consumerOf(step);
  const stepsBack = next.type === "BinaryExpression" && next.operator === "-" && wrapsAround(consumerOf(next));
  return stepsBack ? -1 : signOf(step.operator);
}

function stepOn(
  file: File,
  parts: readonly Node[],
  counter: Place | undefined,
): NodeOf<"BinaryExpression"> | undefined {
  return parts
    .flatMap((part) => within(file, part, "BinaryExpression"))
    .find(({ operator, left }) => signOf(operator) !== 0 && placeOf(file, left) === counter);
}

function signOf(operator: string): number {
  if (operator.startsWith("+")) return 1;
  return operator.startsWith("-") ? -1 : 0;
}

/** Whether a value is taken modulo a capacity or masked, as a ring's index is. */
export function wrapsAround(value: Node | undefined): boolean {
  const inner = value && unwrap(value);
  return inner?.type === "BinaryExpression" && (inner.operator === "%" || inner.operator === "&");
}
