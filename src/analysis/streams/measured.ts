import { FILE_MEASURERS } from "../platform/index.js";
import {
  bodyAround,
  callsNamed,
  comparisonOf,
  comparisonsWithin,
  contains,
  enclosingFunction,
  factsAt,
  guardsOf,
  isClass,
  isFunction,
  isOrdering,
  lastName,
  missingIn,
  perFile,
  precedes,
  unwrap,
  within,
  type Condition,
  type File,
  type Node,
} from "../syntax/index.js";
import {
  childOf,
  constantOf,
  declaredTypeOf,
  ingredientsOf,
  isAlways,
  occurrencesWithin,
  placeOf,
  regionsRunBy,
} from "../values/index.js";

/** Whether the code learns the size of `source`, and compares it with a maximum, before `reader` runs. */
export function isMeasuredBefore(file: File, source: Node, reader: Node): boolean {
  return isOwnSizeChecked(file, source, reader) || isFileSizeChecked(file, reader) || isLengthRequired(file, reader);
}

/** An archive's entry, or a blob, that has a `size`. */
function isOwnSizeChecked(file: File, source: Node, reader: Node): boolean {
  const owner = placeOf(file, source);
  const size = owner && childOf(owner, "size");
  return guardsOf(reader).some(({ test }) =>
    occurrencesWithin(file, size, test).some((use) => {
      const comparison = comparisonOf(use);
      return comparison && isOrdering(comparison.node) && constantOf(file, comparison.other) !== 0;
    }),
  );
}

/** Whether `node` is computed from the size of a file. */
export function isFileSize(file: File, node: Node): boolean {
  const isOfStats = (part: Node): boolean => {
    const access = unwrap(part);
    if (access.type !== "MemberExpression") return false;
    return isAlways(declaredTypeOf(file, access.object), ({ name }) => name === "Stats");
  };
  const measures = (part: Node): boolean =>
    within(file, part, "CallExpression").some(({ callee }) => FILE_MEASURERS.has(lastName(callee)));
  return ingredientsOf(file, node, bodyAround(node)).some((part) => isOfStats(part) || measures(part));
}

const fileSizeTests = perFile((file) =>
  comparisonsWithin(file, file.source.ast).filter(
    (test) => isOrdering(test) && (isFileSize(file, test.left) || isFileSize(file, test.right)),
  ),
);

function isFileSizeChecked(file: File, reader: Node): boolean {
  if (callsNamed(file, FILE_MEASURERS).length === 0) return false;
  let scope = reader;
  for (let at = reader.parent; at; at = at.parent) if (isFunction(at) || isClass(at)) scope = at;
  const scopes = scope === reader ? [file.source.ast] : regionsRunBy(file, scope);
  return fileSizeTests(file).some(
    (test) =>
      scopes.some((one) => contains(one, test)) && (precedes(test, reader) || bodyAround(test) !== bodyAround(reader)),
  );
}

/** Node's parser gives no more than the declared length. That is a limit only if a message without one is refused. */
function isLengthRequired(file: File, reader: Node): boolean {
  const facts: Condition[] = [];
  for (let at: Node | undefined = reader; at; at = enclosingFunction(at)) facts.push(...factsAt(at));
  const aboutLength = facts.filter(({ test }) => readsDeclaredLength(file, test));
  return aboutLength.some(({ test }) => isOrdering(test)) && aboutLength.some((fact) => showsPresence(file, fact));
}

/** `headers["content-length"]`. What `fetch` reports is the size before decompression, and is read with `get`. */
function readsDeclaredLength(file: File, test: Node): boolean {
  return ingredientsOf(file, test, bodyAround(test)).some((part) =>
    within(file, part, "MemberExpression").some((access) => lastName(access) === "content-length"),
  );
}

function showsPresence(file: File, { test, holds }: Condition): boolean {
  // A missing header gives NaN, which fails every ordering, unless a default stands in for it.
  const hasDefault = ingredientsOf(file, test, bodyAround(test)).some(
    (part) => within(file, part, "LogicalExpression", "ConditionalExpression").length > 0,
  );
  if (isOrdering(test)) return holds && !hasDefault;
  if (test.type === "CallExpression" && NUMBER_TESTS.has(lastName(test.callee)))
    return !hasDefault && holds === NUMBER_TESTS.get(lastName(test.callee));
  return test.type !== "LogicalExpression" && missingIn({ test, holds: !holds }) !== undefined;
}

/** What each test gives for a real number. */
const NUMBER_TESTS = new Map(Object.entries({ isNaN: false, isFinite: true, isInteger: true, isSafeInteger: true }));
