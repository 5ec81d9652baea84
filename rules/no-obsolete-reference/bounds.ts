import { directionOf, isRelease, type Operation } from "../../src/analysis/collections/index.js";
import { bodyAround, type File, type Node } from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  externalName,
  ingredientsOf,
  isInConstructor,
  isLongLived,
  placeOf,
  readsBehind,
  readsIn,
  writesOf,
  writesWithin,
  type Place,
  type Write,
} from "../../src/analysis/values/index.js";

/** A counter that says which slots of an array are in use. */
export interface Bound {
  readonly place: Place;
  /** Which end of the elements in use it marks. */
  readonly end: "front" | "back";
  /** The writes that move it past an element. */
  readonly retreats: readonly Node[];
}

function isNumberKeptWith(file: File, counter: Place | undefined, array: Place): counter is Place {
  return (
    counter !== undefined &&
    counter !== array &&
    counter.parent === array.parent &&
    counter.variable?.scope === array.variable?.scope &&
    !counter.isElement &&
    isLongLived(file, counter) &&
    writesOf(file, counter).length > 1 &&
    // One that is never given a first value is an accessor, whose setter may do the releasing.
    writesOf(file, counter).some(
      ({ value }) => value && (constantOf(file, value) !== undefined || isInConstructor(file, value)),
    )
  );
}

/** The counters that an index is computed from. */
export function countersIn(file: File, index: Node | undefined, array: Place): Place[] {
  const reads = index ? ingredientsOf(file, index, bodyAround(index)).flatMap((part) => readsIn(file, part)) : [];
  if (reads.some((read) => externalName(file, read) === "Math.random")) return [];
  return [...new Set(reads.map((read) => placeOf(file, read)))].filter((place) => isNumberKeptWith(file, place, array));
}

export function raises(file: File, counter: Place, region: Node): Write[] {
  return writesWithin(file, counter, region).filter((write) => directionOf(file, write, counter) > 0);
}

/** Whether `cut` can let go of what the bound has passed. A shorter `length` alone leaves all that is behind a head. */
export function cutsAt(file: File, cut: Operation, { place, end }: Bound): boolean {
  const { name, node, value } = cut;
  if (!isRelease(file, cut)) return false;
  if (end === "back" || name !== "length" || (value && constantOf(file, value) === 0)) return true;
  const movesElements = writesWithin(file, place, bodyAround(node)).some(
    (write) => write.value && constantOf(file, write.value) === 0,
  );
  return movesElements || readsBehind(file, node, bodyAround(node)).some((read) => placeOf(file, read) === place);
}
