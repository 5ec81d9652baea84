import { GONE_WORDS, isConstantName, isGoneName, isGoneTestName } from "../../src/analysis/platform/index.js";
import {
  factsOf,
  FUNCTIONS,
  isNullish,
  labelOf,
  lastName,
  mentions,
  missingIn,
  nodesOf,
  unwrap,
  type File,
} from "../../src/analysis/syntax/index.js";
import {
  accessesNamed,
  isInConstructor,
  isInstance,
  nameOf,
  placeOf,
  returnsOf,
  writesOf,
  writeTo,
} from "../../src/analysis/values/index.js";
import type { NullFinding } from "./messages.js";

const NULL_NAMED_GONE = new RegExp(`(?:${GONE_WORDS})[^;]{0,200}?(?:null|undefined|void)`, "i");
const GONE_TEST = new RegExp(`(?:${GONE_WORDS})["'\\]\\s]*[(<=:]`, "i");

/** `const REMOVED = null`, as a variable or a constant member. */
export function* namedNulls(file: File): Iterable<NullFinding> {
  if (!mentions(file, NULL_NAMED_GONE)) return;
  for (const node of nodesOf(file, "VariableDeclarator", "PropertyDefinition", "Property")) {
    const [key, value] = node.type === "VariableDeclarator" ? [node.id, node.init] : [node.key, node.value];
    // A computed key names the constant that holds the key, not the null.
    if (node.type !== "VariableDeclarator" && node.computed) continue;
    if (!value || !isNullish(value) || !isGoneName(lastName(key))) continue;
    const isDeclaredConstant =
      node.type === "VariableDeclarator"
        ? node.parent.kind === "const"
        : node.type === "PropertyDefinition" && node.readonly && node.static;
    const place = placeOf(file, node.type === "VariableDeclarator" ? key : node);
    if (
      isDeclaredConstant ||
      (isConstantName(lastName(key)) &&
        place &&
        writesOf(file, place).length <= 1 &&
        node.parent.type !== "ObjectPattern")
    ) {
      yield { node, messageId: "namedNull", data: { name: lastName(key) } };
    }
  }
}

/** A field that is set to null, where `isDeleted()` reads null as "deleted". */
export function* nullsReadAsState(file: File): Iterable<NullFinding> {
  if (!mentions(file, GONE_TEST)) return;
  for (const method of nodesOf(file, ...FUNCTIONS)) {
    const [result, another] = returnsOf(file, method);
    const [fact, more] = result && !another ? factsOf({ test: result, holds: true }) : [];
    const field = fact && !more && missingIn(fact);
    const place =
      field &&
      unwrap(field).type === "MemberExpression" &&
      isGoneTestName(nameOf(file, method)) &&
      placeOf(file, field);
    if (!place || place.isElement) continue;
    const writes = isInstance(place.parent)
      ? writesOf(file, place)
      : accessesNamed(file, place.key).flatMap((access) => writeTo(access) ?? []);
    for (const { node, value } of writes) {
      if (node.type !== "AssignmentExpression" || !value || !isNullish(value) || isInConstructor(file, node)) continue;
      yield { node, messageId: "nullAsState", data: { field: labelOf(file, node.left), test: nameOf(file, method) } };
    }
  }
}
