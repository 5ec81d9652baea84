import { CALLBACK_PARAMETERS } from "../../platform/index.js";
import {
  callsNamed,
  groupBy,
  isFunction,
  isNullish,
  lastName,
  perFile,
  remembered,
  type File,
  type FunctionNode,
  type Node,
  type Variable,
} from "../../syntax/index.js";
import { functionOf } from "../calls.js";
import { elementSource } from "../elements.js";
import { externalName, placeOf } from "../places.js";
import { annotatedType } from "./annotations.js";
import { annotationOn, functionType } from "./declarations.js";
import { declaredTypeOf, elementType, memberType, typeAtPlace } from "./inferred.js";
import { named, UNKNOWN, type Types } from "./type.js";

export const variableType = remembered((file, variable: Variable): Types => {
  const definition = variable.defs[0];
  if (definition?.type === "FunctionName")
    return variable.defs.length > 1 ? [{ category: "function", name: "" }] : [functionType(file, definition.node)];
  if (definition?.type === "ClassName") return [{ category: "function", name: "new" }];
  return definition?.type === "Variable" || definition?.type === "Parameter"
    ? bindingType(file, definition.name)
    : UNKNOWN;
}, UNKNOWN);

function bindingType(file: File, binding: Node): Types {
  const { parent } = binding;
  const absent = "optional" in binding && binding.optional === true ? named("undefined") : [];
  if (annotationOn(binding)) return [...annotatedType(file, annotationOn(binding)), ...absent];
  const collection = elementSource(file, binding);
  if (collection) return elementType(declaredTypeOf(file, collection));
  if (parent?.type === "Property") return memberType(bindingType(file, parent.parent), lastName(parent.key));
  if (parent?.type === "AssignmentPattern")
    return parent.parent.type === "Property" ? bindingType(file, parent) : declaredTypeOf(file, parent.right);
  if (parent && isFunction(parent)) return callbackParameterType(file, parent, binding);
  if (parent?.type !== "VariableDeclarator") return UNKNOWN;
  if (parent.init && !isNullish(parent.init)) return declaredTypeOf(file, parent.init);
  const place = placeOf(file, binding);
  return place ? typeAtPlace(file, place) : UNKNOWN;
}

const platformCallsByCallback = perFile((file) => {
  const calls = callsNamed(
    file,
    [...CALLBACK_PARAMETERS.keys()].map((name) => name.replace("fs.", "")),
  );
  return groupBy(calls, (call) => functionOf(file, call.arguments.at(-1) ?? call));
});

function callbackParameterType(file: File, callback: FunctionNode, parameter: Node): Types {
  const call = platformCallsByCallback(file).get(callback)?.[0];
  const position = callback.params.findIndex((one) => one === parameter);
  const name = call && CALLBACK_PARAMETERS.get(externalName(file, call.callee))?.[position];
  return name ? named(name) : UNKNOWN;
}
