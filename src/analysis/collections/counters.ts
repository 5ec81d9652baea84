import { bodyAround, within, type File } from "../syntax/index.js";
import { ingredientsOf, placeOf, writesWithin, type Place, type Write } from "../values/index.js";

/** 1 for a write that raises a counter, -1 for one that lowers it, 0 for one that sets it outright. */
export function directionOf(file: File, { node, value }: Write, counter: Place): number {
  if (!value)
    return "operator" in node ? (node.operator.startsWith("-") ? -1 : node.operator.startsWith("+") ? 1 : 0) : 0;
  // A variable that is set several times, as in a search, may end up anywhere.
  if (value.type === "Identifier" && writesWithin(file, placeOf(file, value), bodyAround(node)).length > 2) return 0;
  const steps = ingredientsOf(file, value, bodyAround(node), counter).flatMap((part) =>
    within(file, part, "BinaryExpression"),
  );
  const step = steps.find(({ operator, left }) => /^[+-]$/.test(operator) && placeOf(file, left) === counter);
  return step ? (step.operator === "+" ? 1 : -1) : 0;
}
