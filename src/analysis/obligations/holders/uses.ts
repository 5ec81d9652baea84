import { isElement, registrationAt, type Registration } from "../../flow/index.js";
import { ENDING_METHODS, PIPERS } from "../../platform/index.js";
import {
  lastName,
  methodCallOn,
  passedTo,
  receiverOf,
  unwrap,
  type Call,
  type File,
  type Node,
} from "../../syntax/index.js";
import { isAtOrBelow, isInstance, mayBeSameObject, occurrencesOf, placeOf, resolved } from "../../values/index.js";

/** A holder is looked for in at most this many uses. */
const MAX_USES = 200;

/** Whether the step at `node` destroys, closes or otherwise ends `holder`, or the object that it is part of. */
export function endsHolder(file: File, node: Node, holder: Node | undefined): boolean {
  if (!holder || node.type !== "CallExpression" || !ENDING_METHODS.has(lastName(node.callee))) return false;
  const method = lastName(node.callee);
  const receiver = receiverOf(node);
  const place = receiver && placeOf(file, receiver);
  if (!receiver || isInstance(place) || place?.external !== undefined) return false;
  if (method === "remove" ? node.arguments.length > 0 : isElement(file, receiver)) return false;
  const whole = unwrap(resolved(file, holder));
  const maker = whole.type === "CallExpression" ? receiverOf(whole) : undefined;
  return [holder, maker].some(
    (part) => part && (mayBeSameObject(file, receiver, part) || (place && isAtOrBelow(placeOf(file, part), place))),
  );
}

/** The uses of `holder`, where there are few enough to look through. */
function usesOf(file: File, holder: Node): readonly Node[] {
  const place = placeOf(file, holder);
  return place ? occurrencesOf(file, place).slice(0, MAX_USES) : [holder];
}

/** The listeners that are added to `holder`, or to the object that it is part of. */
export function listenersOn(file: File, holder: Node): Registration[] {
  const inner = unwrap(holder);
  const whole =
    inner.type === "MemberExpression" && !isInstance(placeOf(file, inner.object)) ? inner.object : undefined;
  return [...usesOf(file, holder), ...(whole ? usesOf(file, whole) : [])]
    .flatMap(chainOn)
    .flatMap((call) => registrationAt(file, call) ?? [])
    .filter(({ adds }) => adds);
}

function chainOn(use: Node): Call[] {
  const calls: Call[] = [];
  for (let call = methodCallOn(use); call; call = methodCallOn(call)) calls.push(call);
  return calls;
}

/** The ends of a pipe last as long as each other. */
export function isPiped(file: File, holder: Node): boolean {
  return usesOf(file, holder).some((use) =>
    [...chainOn(use), passedTo(use)?.call].some((call) => call && PIPERS.has(lastName(call.callee))),
  );
}
