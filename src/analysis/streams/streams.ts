import { DATA_EVENTS, isStreamName, STREAM_TYPES } from "../platform/index.js";
import { callsNamed, lastName, perFile, type File, type Node } from "../syntax/index.js";
import {
  constantOf,
  declaredTypeOf,
  extendsOneOf,
  functionOf,
  isAlways,
  isOfType,
  isUnresolved,
  resolved,
} from "../values/index.js";

/** Whether `node` is a stream: by its type, or by its name where the type is not known. */
export function isStream(file: File, node: Node): boolean {
  const inner = resolved(file, node);
  const name = inner.type === "CallExpression" ? lastName(inner.callee) : lastName(node);
  if (isAlways(declaredTypeOf(file, node), (type) => extendsOneOf(type, STREAM_TYPES))) return true;
  if (
    declaredTypeOf(file, node).every(isUnresolved) &&
    (isStreamName(name) || isStreamName(lastName(node)) || /^pipe/.test(name))
  )
    return true;
  return isOfType(file, node, STREAM_TYPES);
}

/** The `"data"`, `"line"` and `"readable"` listeners that stay on, with their event. */
export const dataListenersOf = perFile((file) =>
  callsNamed(file, ["on", "addListener", "prependListener"]).flatMap((call) => {
    const [first, listener] = call.arguments;
    const event = first && constantOf(file, first);
    const handler = typeof event === "string" && DATA_EVENTS.has(event) && listener && functionOf(file, listener);
    return handler ? { call, event, handler } : [];
  }),
);
