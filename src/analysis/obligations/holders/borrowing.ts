import { decoratorsOf, triggersOf } from "../../flow/index.js";
import {
  INJECTING_DECORATORS,
  isGetterName,
  isOutwardMember,
  isOwnElementName,
  OWN_ELEMENT_MEMBERS,
} from "../../platform/index.js";
import {
  contains,
  functionTaking,
  isModuleLevel,
  isNullish,
  lastName,
  receiverOf,
  unwrap,
  type File,
  type FunctionNode,
  type Node,
} from "../../syntax/index.js";
import {
  argumentFor,
  branchesOf,
  callSitesOf,
  definitionsOf,
  isInConstructor,
  isInstance,
  lifetimeOf,
  placeOf,
  storedValues,
  writesOf,
  type Place,
} from "../../values/index.js";
import { lendersOf, MAX_STEPS } from "./outliving.js";

/** Whether a component with this `start` was given `holder` or shares it, as opposed to making it or being it. */
export function isBorrowed(file: File, holder: Node, start: Node | undefined, seen = new Set<Node>()): boolean {
  const node = unwrap(holder);
  if (seen.has(node) || seen.size > MAX_STEPS) return false;
  seen.add(node);
  if (node.type === "CallExpression") {
    const owner = isGetterName(lastName(node.callee)) && node.arguments.length === 0 ? receiverOf(node) : undefined;
    return [...lendersOf(file, node), ...(owner ? [owner] : [])].some(
      (lender) => lender === node || isBorrowed(file, lender, start, seen),
    );
  }
  // Each member of `useStore().events` is as shared as the store.
  if (node.type === "MemberExpression" && !placeOf(file, node)) return isBorrowed(file, node.object, start, seen);
  for (let at = placeOf(file, node); at && !isInstance(at); at = at.parent) {
    if (OWN_ELEMENT_MEMBERS.has(at.key)) return false;
    if (at.external !== undefined && writesOf(file, at).length === 0) return isShared(placeOf(file, node));
    const taker = at.parent ? undefined : functionTaking(at.variable);
    if (taker && isOwnElementName(at.key)) return false;
    if (taker)
      return (
        isGivenTo(file, taker, start) ||
        argumentsFor(file, node, taker).some((given) => isBorrowed(file, given, start, seen))
      );
    const values = valuesGivenTo(file, at);
    if (values.length === 0 && (at.parent ? isOutwardMember(at.key) || isInjected(file, at) : isAmbient(at)))
      return true;
    if (lifetimeOf(file, at) === "module" && values.length > 0 && values.every(isModuleLevel) && !at.node) return true;
    if (values.length > 0)
      return values.every((value) => seen.has(unwrap(value)) || isBorrowed(file, value, start, seen));
  }
  return false;
}

function isAmbient({ variable }: Place): boolean {
  const declaration = variable?.defs[0]?.parent;
  return declaration?.type === "VariableDeclaration" && declaration.declare;
}

function isInjected(file: File, field: Place): boolean {
  return definitionsOf(file, field)
    .flatMap(decoratorsOf)
    .some(({ callee }) => INJECTING_DECORATORS.has(lastName(callee)));
}

function isShared(place: Place | undefined): boolean {
  return place !== undefined && !OWN_ELEMENT_MEMBERS.has(place.key);
}

/** A helper's parameter may be anything, also something that the component made. */
function isGivenTo(file: File, taker: FunctionNode, start: Node | undefined): boolean {
  return (
    isInConstructor(file, taker.body) ||
    (start !== undefined &&
      contains(taker, start) &&
      (taker !== start || !isMethod(taker) || triggersOf(file, taker).some(({ kind }) => kind === "start")))
  );
}

function argumentsFor(file: File, parameter: Node, helper: FunctionNode): Node[] {
  return callSitesOf(file, helper)
    .slice(0, MAX_STEPS)
    .flatMap((call) => argumentFor(file, parameter, call) ?? []);
}

function isMethod({ parent }: FunctionNode): boolean {
  return parent.type === "MethodDefinition" || parent.type === "Property" || parent.type === "CallExpression";
}

function valuesGivenTo(file: File, place: Place): Node[] {
  const declarator = place.variable?.defs[0]?.node;
  const whole = declarator?.type === "VariableDeclarator" && declarator.id.type === "ObjectPattern" && declarator.init;
  return (whole ? [whole] : storedValues(file, place).slice(0, MAX_STEPS))
    .flatMap(branchesOf)
    .filter((value) => !isNullish(value));
}
