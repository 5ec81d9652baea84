import { BYTE_VIEWS, POOLED_BUFFER_MAKERS, RAW_BUFFERS, TYPED_ARRAYS } from "../../src/analysis/platform/index.js";
import {
  callOf,
  closest,
  contains,
  isClass,
  lastName,
  passedTo,
  textOf,
  wrapped,
  type File,
  type FunctionNode,
} from "../../src/analysis/syntax/index.js";
import {
  externalName,
  functionReturning,
  isAlways,
  isSurelyPresent,
  mentionsOf,
  placeOf,
  typeOf,
  writeTo,
} from "../../src/analysis/values/index.js";
import { receiverText, replacement, type Suggestion } from "../../src/edits.js";
import type { Overreach } from "./backing.js";
import type { Exposure } from "./exposures.js";

type BufferSuggestion = Suggestion<"copy">;

/** A view is cut to size, so that writes still reach their target. Only what is new, or leaves at once, is copied. */
export function withinBounds(file: File, { node, view }: Overreach): BufferSuggestion[] {
  if (node.type !== "MemberExpression" || node.optional) return [];
  const call = passedTo(node)?.call;
  const maker = call ? externalName(file, call.callee) : "";
  const isViewed = BYTE_VIEWS.has(maker) || TYPED_ARRAYS.has(maker);
  // A view of wider elements, or of a given length, may not fit.
  if (isViewed && (!BYTE_VIEWS.has(maker) || call?.arguments.length !== 1)) return [];
  const isNew = view.type === "CallExpression" && POOLED_BUFFER_MAKERS.has(externalName(file, view.callee));
  if (!isNew && !isSurelyPresent(file, view)) return [];
  if (isViewed && placeOf(file, view)) {
    const [buffer, owner] = [wrapped(node), receiverText(file, view)];
    return replacement(file, buffer, `${textOf(file, buffer)}, ${owner}.byteOffset, ${owner}.byteLength`, "copy");
  }
  const holdsBytes = isAlways(typeOf(file, view), ({ name }) => name === "Buffer" || name === "Uint8Array");
  const canCopy = isNew || (holdsBytes && functionReturning(node) !== undefined);
  return canCopy ? replacement(file, view, `new Uint8Array(${textOf(file, view)})`, "copy") : [];
}

export function copyOf(file: File, { node, method }: Exposure): BufferSuggestion[] {
  const names = new Set(typeOf(file, node).map(({ name }) => name));
  const [name = ""] = names;
  if (names.size !== 1 || !isSurelyPresent(file, node) || isUsedByOwner(file, method)) return [];
  const prefix = node.parent?.type === "Property" && node.parent.shorthand ? `${lastName(node)}: ` : "";
  if (name === "Buffer") return replacement(file, node, `${prefix}Buffer.from(${textOf(file, node)})`, "copy");
  // A `Uint8Array` may really be a `Buffer`, whose `slice` does not copy.
  if (TYPED_ARRAYS.has(name)) return replacement(file, node, `${prefix}new ${name}(${textOf(file, node)})`, "copy");
  if (RAW_BUFFERS.has(name)) return replacement(file, node, `${prefix}${receiverText(file, node)}.slice(0)`, "copy");
  const raw = name === "DataView" && node.type === "NewExpression" ? node.arguments[0] : undefined;
  return raw ? replacement(file, raw, `${receiverText(file, raw)}.slice(0)`, "copy") : [];
}

/** The owner's own code may write through the result, and would then write to the copy. */
function isUsedByOwner(file: File, method: FunctionNode): boolean {
  const owner = closest(method, isClass) ?? file.source.ast;
  return mentionsOf(file, method).some(
    (mention) =>
      contains(owner, mention) &&
      (callOf(mention) !== undefined || (mention.type === "MemberExpression" && !writeTo(mention))),
  );
}
