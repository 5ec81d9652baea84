import { labelOf, textOf, type File } from "../../src/analysis/syntax/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { replacement } from "../../src/edits.js";
import { shortCountdowns } from "./countdown.js";
import { candidateRemovals, shortensArray, shortensLiveList } from "./removals.js";
import { goesOnAfter, walksAround } from "./walks.js";

const messages = {
  skipsElements:
    "`{{removal}}` shortens `{{list}}` while the loop goes up through it, so elements are skipped. Count down, walk a copy, or use `filter`.",
  leavesFirst:
    "This countdown stops before `{{index}}` is 0, so the first element is never removed. Go on while `{{index}} >= 0`.",
  includeZero: "Write `{{text}}`.",
};

export default createRule<keyof typeof messages>({
  name: "no-incomplete-drain",
  meta: {
    type: "problem",
    docs: { description: "Disallow removal loops that leave elements behind", preset: "recommended" },
    messages,
    hasSuggestions: true,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  for (const call of candidateRemovals(file)) {
    const walk = walksAround(file, call).find(
      (one) => (shortensArray(file, one, call) || shortensLiveList(file, one, call)) && goesOnAfter(file, one, call),
    );
    if (walk)
      yield {
        node: call,
        messageId: "skipsElements",
        data: { removal: labelOf(file, call), list: labelOf(file, walk.list) },
      };
  }
  for (const { test, index } of shortCountdowns(file)) {
    const name = textOf(file, index);
    yield {
      node: test,
      messageId: "leavesFirst",
      data: { index: name },
      suggest: replacement(file, test, `${name} >= 0`, "includeZero"),
    };
  }
}
