import { contains, isInvocation, labelOf, type File } from "../../src/analysis/syntax/index.js";
import { nameOf, originsOf } from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { optionsSchema } from "../../src/options.js";
import { overreachesOf } from "./backing.js";
import { exposuresOf } from "./exposures.js";
import { copyOf, withinBounds } from "./suggestions.js";

const messages = {
  exposedStorage:
    "`{{method}}` hands out the memory of the private `{{storage}}`, so a caller can change it, and sees it change later. Return a copy.",
  pooledBuffer:
    "`{{owner}}` may be a small part of a pool that the whole process shares, so its `.buffer` holds other data too. Use its `byteOffset` and `byteLength`, or copy it with `new Uint8Array({{owner}})`.",
  partOfBuffer:
    "`{{owner}}` may be only a part of its `.buffer`, which then starts earlier or holds other data too. Use its `byteOffset` and `byteLength` as well.",
  copy: "Write `{{text}}`.",
};

interface Options {
  ignoreMinor: boolean;
}

export default createRule<keyof typeof messages, Options>({
  name: "no-exposed-buffer",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow handing out the memory behind a private or pooled buffer",
      preset: "recommended",
      presetOptions: { recommended: { ignoreMinor: true } },
    },
    messages,
    hasSuggestions: true,
    schema: [
      optionsSchema({
        ignoreMinor: {
          type: "boolean",
          description: "Trust that a view which a caller passes in has its buffer to itself.",
        },
      }),
    ],
    defaultOptions: [{ ignoreMinor: false }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, { ignoreMinor }: Options): Iterable<Finding<keyof typeof messages>> {
  const overreaches = overreachesOf(file);
  for (const overreach of overreaches) {
    const { node, view, extent } = overreach;
    if (ignoreMinor && !originsOf(file, view).some(isInvocation)) continue;
    const messageId = extent === "pool" ? "pooledBuffer" : "partOfBuffer";
    yield { node, messageId, data: { owner: labelOf(file, view) }, suggest: withinBounds(file, overreach) };
  }
  for (const exposure of exposuresOf(file)) {
    const { node, storage, method } = exposure;
    if (overreaches.some((overreach) => contains(node, overreach.node))) continue;
    const data = { method: nameOf(file, method) || "This function", storage: storage.key };
    yield { node, messageId: "exposedStorage", data, suggest: copyOf(file, exposure) };
  }
}
