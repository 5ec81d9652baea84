import { RAW_BUFFERS, TYPED_ARRAYS } from "../../src/analysis/platform/index.js";
import { contains, labelOf, lastName, textOf, type File, type Node } from "../../src/analysis/syntax/index.js";
import { nameOf, typeOf, type Type } from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { receiverText, replacement, type Suggestion } from "../../src/edits.js";
import { poolLeaksOf } from "./pool.js";
import { exposuresOf } from "./storage.js";

const messages = {
  exposedStorage:
    "`{{method}}` hands out the memory of the private `{{storage}}`, so a caller can change it, and sees it change later. Return a copy.",
  pooledBuffer:
    "`{{owner}}` may be a small part of a pool that the whole process shares, so its `.buffer` holds other data too. Use its `byteOffset` and `byteLength`, or copy it.",
  copy: "Write `{{text}}`.",
};

export default createRule<keyof typeof messages>({
  name: "no-exposed-buffer",
  meta: {
    type: "problem",
    docs: { description: "Disallow handing out the memory behind a private or pooled buffer", preset: "recommended" },
    messages,
    hasSuggestions: true,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  const leaks = [...poolLeaksOf(file)];
  for (const { node, owner } of leaks) {
    const suggest =
      node.type === "MemberExpression" && !node.optional
        ? replacement(file, owner, `new Uint8Array(${textOf(file, owner)})`, "copy")
        : [];
    yield { node, messageId: "pooledBuffer", data: { owner: labelOf(file, owner) }, suggest };
  }
  for (const { node, storage, method } of exposuresOf(file)) {
    if (leaks.some((leak) => contains(node, leak.node))) continue;
    const data = { method: nameOf(file, method) || "This function", storage: storage.key };
    yield { node, messageId: "exposedStorage", data, suggest: copyOf(file, node) };
  }
}

function copyOf(file: File, node: Node): Suggestion<"copy">[] {
  const types = typeOf(file, node);
  const name = new Set(types.map((type) => type.name)).size === 1 ? (types[0] as Type).name : "";
  const prefix = node.parent?.type === "Property" && node.parent.shorthand ? `${lastName(node)}: ` : "";
  if (name === "Buffer") return replacement(file, node, `${prefix}Buffer.from(${textOf(file, node)})`, "copy");
  // A `Uint8Array` may really be a `Buffer`, whose `slice` does not copy.
  if (TYPED_ARRAYS.has(name)) return replacement(file, node, `${prefix}new ${name}(${textOf(file, node)})`, "copy");
  const raw = name === "DataView" && node.type === "NewExpression" ? node.arguments[0] : RAW_BUFFERS.has(name) && node;
  return raw ? replacement(file, raw, `${raw === node ? prefix : ""}${receiverText(file, raw)}.slice(0)`, "copy") : [];
}
