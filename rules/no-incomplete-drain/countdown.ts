import { isInsertion, operationsWithin } from "../../src/analysis/collections/index.js";
import { nameWith, setOf } from "../../src/analysis/platform/index.js";
import {
  branchesAround,
  closest,
  comparisonOf,
  consumerOf,
  contains,
  isLoop,
  lastName,
  nodesOf,
  precedes,
  receiverOf,
  textOf,
  within,
  type Call,
  type File,
  type Loop,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  constantOf,
  hostOf,
  nameOf,
  occurrencesWithin,
  placeOf,
  writesWithin,
  type Place,
} from "../../src/analysis/values/index.js";

const isDrainName = nameWith("all|clear|empty|drain|purge|reset|dispose|destroy|flush|clean ?up|wipe");
const isKeepingName = nameWith("but|except|keep\\w*|first|header|extra|others?|rest|trim|truncate");
const REMOVERS_BY_INDEX = setOf("splice remove removeAt removeChild deleteRow deleteRule removeItem delete");

/** Loops that count down to `index > 0` and remove at `index`, in code that means to remove everything. */
export function* shortCountdowns(file: File): Iterable<{ test: Node; index: Node }> {
  for (const loop of nodesOf(file, "ForStatement")) {
    const { test, update, body } = loop;
    const counter =
      update?.type === "UpdateExpression"
        ? update.operator === "--" && update.argument
        : update?.type === "AssignmentExpression" && update.operator === "-=" && update.left;
    const place = counter && test && placeOf(file, counter);
    const [use] = place ? occurrencesWithin(file, place, test) : [];
    const comparison = use && comparisonOf(use);
    if (
      !place ||
      !comparison ||
      constantOf(file, comparison.other) !== (comparison.operator === ">=" ? 1 : 0) ||
      !/^(?:>|>=|!=)$/.test(comparison.operator)
    )
      continue;
    const uses = occurrencesWithin(file, place, body);
    if (uses.some((one) => consumerOf(one).type === "BinaryExpression")) continue;
    const removal = within(file, body, "CallExpression").find(
      (call) => REMOVERS_BY_INDEX.has(lastName(call.callee)) && uses.some((one) => contains(call, one)),
    );
    if (removal && startsAtLastIndex(file, loop, place) && meansAll(file, loop, removal))
      yield { test: comparison.node, index: use };
  }
}

function startsAtLastIndex(file: File, { init }: NodeOf<"ForStatement">, index: Place): boolean {
  const start = init && writesWithin(file, index, init)[0]?.value;
  return !!start && start.type === "BinaryExpression" && start.operator === "-" && constantOf(file, start.right) === 1;
}

function meansAll(file: File, loop: Loop, removal: Call): boolean {
  const host = hostOf(loop);
  const name = nameOf(file, host);
  const list = placeOf(file, receiverOf(removal) ?? removal);
  const comments = [...file.source.getCommentsBefore(loop), ...file.source.getCommentsInside(loop)]
    .map(({ value }) => value)
    .join(" ");
  if (isKeepingName(`${name} ${comments}`) || (/^(?:deleteRow)$/.test(lastName(removal.callee)) && !/all/i.test(name)))
    return false;
  const operations = list ? operationsWithin(file, list, host) : [];
  // The first element is dealt with on its own.
  if (
    operations.some(
      ({ effect, key, node, name: method }) =>
        !contains(loop, node) &&
        (method === "shift" || method === "pop" || (effect !== "add" && key && constantOf(file, key) === 0)),
    )
  )
    return false;
  const insertions = operations.filter(isInsertion);
  const isFilledByLoop =
    insertions.length > 0 && insertions.every(({ node }) => precedes(node, loop) && closest(node, isLoop));
  return (
    isFilledByLoop || (isDrainName(name) && branchesAround(removal, loop).length === 0 && !isTableOrMenu(file, removal))
  );
}

/** Tables and menus are commonly cleared down to a header row or a prompt. */
function isTableOrMenu(file: File, removal: Call): boolean {
  return !/all/i.test(nameOf(file, hostOf(removal))) && /rows|options|select|table/i.test(textOf(file, removal.callee));
}
