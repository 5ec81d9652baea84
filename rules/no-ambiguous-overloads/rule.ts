import { lineOf, textOf, type File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { optionsSchema } from "../../src/options.js";
import { confusionBetween } from "./confusable.js";
import { overloadGroupsOf, type Overload } from "./overloads.js";
import { hiderOf, isKeptForInference } from "./unreachable.js";

const messages = {
  unreachable:
    "No call can reach this overload of `{{name}}`: the one on line {{line}} takes all that it takes. Put this one first, or narrow the other.",
  callbackTaken:
    "A callback written for this overload of `{{name}}` also fits the one on line {{line}}, which is chosen first. Put this one first.",
  swapped:
    "This overload of `{{name}}` differs from the one on line {{line}} only in the order of its types, so swapped arguments go unnoticed. Keep one order, or give each its own name.",
  sameAtRunTime:
    "This overload of `{{name}}` and the one on line {{line}} take the same values at run time, so the code cannot tell which was meant. Give each its own name.",
  indexOrElement:
    "When the elements are numbers, this overload of `{{name}}` and the one on line {{line}} take the same argument, and one is chosen silently. Give each its own name.",
  staticTypeDecides:
    "One value can fit both this overload of `{{name}}` and the one on line {{line}}, whose results are unrelated, so its static type may promise the wrong result. Let the general overload return both, or give each its own name.",
};

interface Options {
  ignoreRedundant: boolean;
}

export default createRule<keyof typeof messages, Options>({
  name: "no-ambiguous-overloads",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow overloads that cannot be reached or told apart",
      preset: "recommended",
      presetOptions: { recommended: { ignoreRedundant: true } },
    },
    messages,
    schema: [
      optionsSchema({
        ignoreRedundant: {
          type: "boolean",
          description: "Allow an unreachable overload that has the result of the one that hides it.",
        },
      }),
    ],
    defaultOptions: [{ ignoreRedundant: false }],
  },
  create: (context, options) => reportFindings(context, (file) => check(file, options)),
});

function* check(file: File, { ignoreRedundant }: Options): Iterable<Finding<keyof typeof messages>> {
  for (const group of overloadGroupsOf(file)) {
    for (const later of group) {
      const fault = faultOf(file, group, later);
      const isRedundant =
        fault?.messageId === "unreachable" && resultTextOf(file, fault.earlier) === resultTextOf(file, later);
      if (fault && !(ignoreRedundant && isRedundant))
        yield {
          node: later.node,
          messageId: fault.messageId,
          data: { name: later.name, line: lineOf(fault.earlier.node) },
        };
    }
  }
}

function resultTextOf(file: File, { callable: { returnType } }: Overload): string {
  return returnType ? textOf(file, returnType.typeAnnotation) : "";
}

function faultOf(
  file: File,
  group: readonly Overload[],
  later: Overload,
): { messageId: keyof typeof messages; earlier: Overload } | undefined {
  const before = group.slice(0, group.indexOf(later)).filter((earlier) => !differInFirstLiteral(earlier, later));
  const hider = hiderOf(file, before, later, "everyCall");
  if (hider)
    return isKeptForInference(file, group, later, hider) ? undefined : { messageId: "unreachable", earlier: hider };
  const taker = hiderOf(file, before, later, "plainCalls");
  if (taker) return { messageId: "callbackTaken", earlier: taker };
  for (const earlier of before) {
    const messageId = confusionBetween(file, earlier, later);
    if (messageId) return { messageId, earlier };
  }
  return undefined;
}

/** Most long lists of overloads are keyed by a first literal, such as an event's name. */
function differInFirstLiteral(...pair: Overload[]): boolean {
  const [first, second] = pair.map(({ signature }) => {
    const types = signature.parameters[0]?.type();
    return types?.length === 1 ? types[0]?.literal : undefined;
  });
  return first !== undefined && second !== undefined && first !== second;
}
