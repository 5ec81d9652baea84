import { isMutation, nameIn, operationsOn } from "../../src/analysis/collections/index.js";
import { isConstantName, isGenerationName, isPlaceholderName } from "../../src/analysis/platform/index.js";
import { lineOf, type File, type Node } from "../../src/analysis/syntax/index.js";
import { isEmptyLiteral, writesOf } from "../../src/analysis/values/index.js";
import { createRule, reportFindings, type Finding } from "../../src/create-rule.js";
import { overwrittenDefaults } from "./defaults.js";
import { sentinelsOf, type Sentinel } from "./sentinels.js";
import { hasPublicState, isHandedOutWritable, writeInto } from "./state.js";

const messages = {
  replaceable:
    "The sentinel `{{name}}` can be replaced, after which the stored ones are no longer recognised. Make it `{{keyword}}`, and never assign it.",
  remade:
    "`{{name}}` makes a new object on each use, so a test for it by identity never succeeds. Make it one constant object.",
  written:
    "Line {{line}} writes to the sentinel `{{name}}`, and everything that holds it sees the change. Freeze it, and copy before the first write.",
  publicState:
    "Any code can change the state of the sentinel `{{name}}`, for all that hold it. Use a symbol, or an object that freezing protects.",
  handedOut:
    "`{{name}}` is exported and returned as a writable array, so one caller's `push` fills it for all. Freeze it, or return a new array.",
  defaultsWritten:
    "This writes one call's values into the shared `{{name}}`, where every later call finds them. Write into a copy.",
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
  const writes = new Set<Node | undefined>();
  for (const sentinel of sentinelsOf(file)) {
    const { place, declaration, isRemade } = sentinel;
    const write = isRemade ? undefined : writeInto(file, sentinel);
    const messageId = faultOf(file, sentinel, write);
    if (!messageId) continue;
    writes.add(write);
    const data = { name: place.key, keyword: place.parent ? "readonly" : "const", line: write ? lineOf(write) : "" };
    yield { node: nameIn(declaration), messageId, data };
  }
  for (const { node, name } of overwrittenDefaults(file)) {
    if (!writes.has(node)) yield { node, messageId: "defaultsWritten", data: { name } };
  }
}

function faultOf(file: File, sentinel: Sentinel, write: Node | undefined): keyof typeof messages | undefined {
  const { place, value, isRemade, isRecognised } = sentinel;
  const isNamedSo = isPlaceholderName(place.key) || isConstantName(place.key);
  if (isRemade) return "remade";
  if (write && (isNamedSo || (isEmptyLiteral(value) && !operationsOn(file, place).some(isMutation)))) return "written";
  if (!isRecognised) return !write && isHandedOutWritable(file, sentinel) ? "handedOut" : undefined;
  if (isReplaceable(file, sentinel) && (isNamedSo || isToken(file, sentinel))) return "replaceable";
  return isNamedSo && !isEnumMember(sentinel) && hasPublicState(file, sentinel) ? "publicState" : undefined;
}

/** One entry in a table of constants is data like the others, unless its name says otherwise. */
function isEnumMember({ place, declaration }: Sentinel): boolean {
  return declaration.type === "Property" && declaration.parent.properties.length > 1 && !isPlaceholderName(place.key);
}

/** `var` and plain statics are all that some JavaScript has, so they count only when assigned again. */
function isReplaceable(file: File, { place, declaration }: Sentinel): boolean {
  if (writesOf(file, place).length > 1) return !isGenerationName(place.key);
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
