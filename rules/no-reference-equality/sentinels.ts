import { operationsOn } from "../../src/analysis/collections/index.js";
import {
  isClassName,
  isConstantName,
  isContentsComparisonName,
  isPlaceholderName,
  isValueConstantName,
  WELL_KNOWN_VALUES,
} from "../../src/analysis/platform/index.js";
import { lastName, passedTo, unwrap, type File, type Node } from "../../src/analysis/syntax/index.js";
import { isInstance, livesWithProgram, placeOf, writesOf, type Place } from "../../src/analysis/values/index.js";
import { isMadeEachTime } from "./freshness.js";

/** Whether `node` is one particular object, which `other` is recognised as. */
export function isSentinel(file: File, node: Node, other: Node | undefined): boolean {
  const place = placeOf(file, node);
  if (!place) return false;
  if (unwrap(node).type === "ThisExpression" || isInstance(place)) return true;
  if (isConstantName(place.key)) {
    // What the function has just made is not the constant, whatever it was handed to since.
    return (
      !other || !(standsForValue(file, place) || (writesOf(file, place).length <= 1 && isMadeEachTime(file, other)))
    );
  }
  const isShared = livesWithProgram(file, place) && writesOf(file, place).length <= 1;
  return isShared && (place.parent ? isClassName(place.parent.key) : isPlaceholderName(place.key));
}

/** A constant such as `ZERO_KEY`, which the file never stores or returns, so that nothing here can be that very object. */
function standsForValue(file: File, constant: Place): boolean {
  if (!isValueConstantName(constant.key) || isPlaceholderName(constant.key)) return false;
  // The constants of a class may be its only instances, as in an enum.
  const isEnumLike = isClassName(constant.parent?.key ?? "") && !WELL_KNOWN_VALUES.has(constant.parent?.key ?? "");
  return (
    !isEnumLike &&
    !operationsOn(file, constant).some(({ effect, node: use }) => effect === "escape" && !isCompared(use))
  );
}

function isCompared(use: Node): boolean {
  return isContentsComparisonName(lastName(passedTo(use)?.call.callee ?? use));
}
