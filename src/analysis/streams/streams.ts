import { DATA_EVENTS, isStreamName, LASTING_SUBSCRIBERS, PIPE_METHODS, STREAM_TYPES } from "../platform/index.js";
import { callsNamed, enclosingFunction, lastName, perFile, type File, type Node } from "../syntax/index.js";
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
  const isNamedSo = isStreamName(name) || isStreamName(lastName(node)) || PIPE_METHODS.has(name) || name === "pipeline";
  return (isNamedSo && declaredTypeOf(file, node).every(isUnresolved)) || isOfType(file, node, STREAM_TYPES);
}

/** The `"data"`, `"line"` and `"readable"` listeners that stay on, with their event. */
export const dataListenersOf = perFile((file) =>
  callsNamed(file, LASTING_SUBSCRIBERS).flatMap((call) => {
    const [first, listener] = call.arguments;
    const event = first && constantOf(file, first);
    const handler = typeof event === "string" && DATA_EVENTS.has(event) && listener && functionOf(file, listener);
    return handler ? { call, event, handler } : [];
  }),
);

const readableListeners = perFile(
  (file) => new Set(dataListenersOf(file).flatMap(({ event, handler }) => (event === "readable" ? handler : []))),
);

export function isInReadableListener(file: File, node: Node): boolean {
  for (let around = enclosingFunction(node); around; around = enclosingFunction(around))
    if (readableListeners(file).has(around)) return true;
  return false;
}
