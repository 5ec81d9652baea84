import { isInsertion, operationsOn } from "../../src/analysis/collections/index.js";
import { ELEMENT_MEMBERS } from "../../src/analysis/platform/index.js";
import {
  accessOn,
  bodyAround,
  canRunWithout,
  factsAt,
  missingIn,
  unwrap,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  completed,
  declaredTypeOf,
  isAbsent,
  isAlways,
  isInstance,
  isObject,
  isUnresolved,
  makesObject,
  mayBePrimitive,
  occurrencesWithin,
  placeOf,
  present,
  resolved,
  typeArgument,
  typeAtPlace,
  typeOf,
  type Place,
  type Type,
} from "../../src/analysis/values/index.js";

/** The keys that are put in. A weak collection throws only on those: looking up anything else just misses. */
export function insertedKeys(file: File, collection: Place): Node[] {
  return operationsOn(file, collection)
    .filter(isInsertion)
    .flatMap(({ key, value }) => key ?? value ?? []);
}

export function hasObjectKeys(file: File, collection: Place): boolean {
  const type = typeAtPlace(file, collection);
  if (isAlways(type, ({ name }) => name === "WeakMap" || name === "WeakSet")) return true;
  const declared = completed(file, typeArgument(type, 0));
  const keys = insertedKeys(file, collection);
  if (declared.some(isAbsent) && !keys.every((key) => isSurelyThere(file, key))) return false;
  if (!present(declared).every(isUnresolved)) return isAlways(declared, isOnlyObjects);
  return keys.every((key) => isObjectKey(file, key));
}

function isOnlyObjects(type: Type): boolean {
  return isObject(type) && !mayBePrimitive(type);
}

function isObjectKey(file: File, key: Node): boolean {
  const place = placeOf(file, key);
  if (isInstance(place) || resolved(file, key).type === "NewExpression") return true;
  const types = typeOf(file, key);
  // Without types, what is done to a key can still show that it is an element or an emitter.
  const isUsedAsElement = (): boolean =>
    !!place && operationsOn(file, place).some(({ name }) => ELEMENT_MEMBERS.has(name));
  const isObjectIfThere = types.every(isUnresolved) ? isUsedAsElement() : isAlways(types, isOnlyObjects);
  return isObjectIfThere && (!mayBeAbsent(file, key) || isSurelyThere(file, key));
}

/** Whether its type, or a `?.` on it, says that the key can be missing. */
function mayBeAbsent(file: File, key: Node): boolean {
  const uses = occurrencesWithin(file, placeOf(file, key), bodyAround(key));
  return declaredTypeOf(file, key).some(isAbsent) || uses.some((use) => accessOn(use)?.optional);
}

/** Whether the key is an object whenever this runs: it is new, it was tested, or a member was read from it. */
export function isSurelyThere(file: File, key: Node): boolean {
  const place = placeOf(file, key);
  if (!place) return makesObject(file, key);
  if (isInstance(place)) return true;
  const isTestedFirst = factsAt(key).some(
    ({ test, holds }) => placeOf(file, missingIn({ test, holds: !holds }) ?? file.source.ast) === place,
  );
  const reads = new Set<Node>(
    occurrencesWithin(file, place, bodyAround(key))
      .flatMap((use) => accessOn(use) ?? [])
      .filter(({ optional }) => !optional),
  );
  return isTestedFirst || (reads.size > 0 && !canRunWithout(file, unwrap(key), (node) => reads.has(node)));
}
