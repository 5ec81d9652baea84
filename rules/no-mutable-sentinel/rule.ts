import { isMutation, nameIn, operationsOn } from "../../src/analysis/collections/index.js";
import { isConstantName, isPlaceholderName } from "../../src/analysis/platform/index.js";
import { lineOf, type File } from "../../src/analysis/syntax/index.js";
import { isEmptyLiteral, writesOf } from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { sentinelsOf, type Sentinel } from "./sentinels.js";
import { hasPublicState, writeInto } from "./state.js";

const messages = {
  replaceable:
    "The sentinel `{{name}}` can be replaced, after which the stored ones are no longer recognised. Make it `{{keyword}}`, and never assign it.",
  remade:
    "`{{name}}` makes a new object on each use, so a test for it by identity never succeeds. Make it one constant object.",
  written:
    "Line {{line}} writes to the sentinel `{{name}}`, and everything that holds it sees the change. Freeze it, and copy before the first write.",
  publicState:
    "Any code can change the state of the sentinel `{{name}}`, for all that hold it. Use a symbol, or an object that freezing protects.",
};

export default createRule<keyof typeof messages>({
  name: "no-mutable-sentinel",
  meta: {
    type: "problem",
    docs: { description: "Require that a sentinel is one constant, immutable object", preset: "recommended" },
    messages,
    schema: [],
  },
  create: (context) => reportFindings(context, check),
});

function* check(file: File): Iterable<Finding<keyof typeof messages>> {
  for (const sentinel of sentinelsOf(file)) {
    const { place, declaration, isRemade, isRecognised } = sentinel;
    const write = !isRemade && writeInto(file, sentinel);
    const isNamedSo = isPlaceholderName(place.key) || isConstantName(place.key);
    const node = declaration.type === "FunctionDeclaration" ? (declaration.id ?? declaration) : nameIn(declaration);
    const data = { name: place.key, keyword: place.parent ? "readonly" : "const", line: write ? lineOf(write) : "" };
    if (isRemade) yield { node, messageId: "remade", data };
    else if (write && (isNamedSo || (isEmptyLiteral(sentinel.value) && !operationsOn(file, place).some(isMutation))))
      yield { node, messageId: "written", data };
    else if (isRecognised && isReplaceable(file, sentinel) && (isNamedSo || isToken(file, sentinel)))
      yield { node, messageId: "replaceable", data };
    else if (isRecognised && isNamedSo && !isEnumMember(sentinel) && hasPublicState(file, sentinel))
      yield { node, messageId: "publicState", data };
  }
}

/** One entry in a table of constants is data like the others, unless its name says otherwise. */
function isEnumMember({ place, declaration }: Sentinel): boolean {
  return declaration.type === "Property" && declaration.parent.properties.length > 1 && !isPlaceholderName(place.key);
}

/** `var` and plain statics are all that some JavaScript has, so they count only when assigned again. */
function isReplaceable(file: File, { place, declaration }: Sentinel): boolean {
  if (writesOf(file, place).length > 1) return !/token|generation|epoch|version|ticket/i.test(place.key);
  if (declaration.type === "VariableDeclarator") return declaration.parent.kind === "let";

  return (
    declaration.type === "PropertyDefinition" &&
    !declaration.readonly &&
    !place.key.startsWith("#") &&
    !file.isJavaScript
  );
}

/** An object that nothing is ever read from or put in can only be there for its identity. */
function isToken(file: File, { place }: Sentinel): boolean {
  return (
    writesOf(file, place).length === 1 &&
    operationsOn(file, place).every(({ effect }) => effect === "escape" || effect === "replace")
  );
}
