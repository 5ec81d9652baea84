import { leaksOf, type LeakOptions } from "../../src/analysis/obligations/index.js";
import { labelOf, type File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import {
  describeLeak,
  IN_PRESETS,
  LEAK_DEFAULTS,
  LEAK_OPTIONS,
  leakMessages,
  nameOfMaker,
  SUGGESTION_MESSAGES,
} from "../../src/leaks/index.js";
import { NAME, optionsSchema } from "../../src/options.js";
import type { ResourceClass } from "./duties.js";
import { resourcesOf } from "./resources.js";
import { suggestionsFor } from "./suggestions.js";

const messages = { ...leakMessages("stays open", "Release"), ...SUGGESTION_MESSAGES };

interface Options extends LeakOptions {
  resources: ResourceClass[];
}

export default createRule<keyof typeof messages, Options>({
  name: "require-resource-release",
  meta: {
    type: "problem",
    docs: {
      description: "Require that a resource is released on every way out of its use",
      ...IN_PRESETS,
      warns: true,
    },
    messages,
    hasSuggestions: true,
    schema: [
      optionsSchema({
        resources: {
          type: "array",
          description: "Further classes, each with the method that releases its instances.",
          items: {
            type: "object",
            properties: { name: NAME, release: NAME },
            required: ["name", "release"],
            additionalProperties: false,
          },
        },
        ...LEAK_OPTIONS,
      }),
    ],
    defaultOptions: [{ resources: [], ...LEAK_DEFAULTS }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, options: Options): Iterable<Finding<keyof typeof messages>> {
  for (const leak of leaksOf(file, resourcesOf(file, options.resources), options)) {
    const { node } = leak.acquisition;
    yield {
      ...describeLeak(file, leak, `What this \`${labelOf(file, nameOfMaker(node))}\` makes`),
      suggest: suggestionsFor(file, leak),
    };
  }
}
