import {
  ARRAY_MAKERS,
  ARRAYS,
  BINARY_TYPES,
  DIGEST_MAKERS,
  ELEMENT_KEEPERS,
  RESULT_OF_FUNCTION,
  RESULT_OF_METHOD,
  RETURN_THEIR_ARGUMENT,
  SEQUENCE_KEEPERS,
  TYPED_ARRAYS,
} from "../../platform/index.js";
import {
  callsNamed,
  lastName,
  receiverOf,
  remembered,
  type Call,
  type File,
  type FunctionNode,
} from "../../syntax/index.js";
import { returnsOf } from "../calls.js";
import { elementSource } from "../elements.js";
import { externalName } from "../places.js";
import { declaredTypeOf, elementType, MAX_WRITES } from "./inferred.js";
import { named, present, UNKNOWN, type Type, type Types } from "./type.js";

export const inferredResult = remembered((file, method: FunctionNode): Types => {
  const results = returnsOf(file, method).slice(0, MAX_WRITES);
  if (method.generator || results.length === 0) return UNKNOWN;
  const result = (): Types => results.flatMap((value) => declaredTypeOf(file, value));
  return method.async ? named("Promise", result) : result();
}, UNKNOWN);

export function resultType(file: File, call: Call): Types {
  const external = externalName(file, call.callee);
  const [first] = call.arguments;
  if (RETURN_THEIR_ARGUMENT.has(external) && first) return declaredTypeOf(file, first);
  if (external === "fs.readFileSync" && call.arguments.length === 1) return named("Buffer");
  const [holder = "", factory] = external.split(".");
  const known =
    RESULT_OF_FUNCTION.get(external) ??
    (holder === "Math" ? "number" : TYPED_ARRAYS.has(holder) && factory ? holder : undefined);
  if (known) return named(known);
  const name = lastName(call.callee);
  const receiver = receiverOf(call);
  const signature = present(declaredTypeOf(file, call.callee))[0]?.signature?.();
  if (signature) return signature.result().flatMap((type) => (type.category === "parameter" ? UNKNOWN : type));
  if (!receiver) return UNKNOWN;
  if (name === "reduce" && call.arguments[1]) return declaredTypeOf(file, call.arguments[1]);
  if (name === "digest" && !first && callsNamed(file, DIGEST_MAKERS).length > 0) return named("Buffer");
  if (name === "bind") return [{ category: "function", name: "" }];
  const collection = elementSource(file, call);
  if (collection) return elementType(declaredTypeOf(file, collection));
  return present(declaredTypeOf(file, receiver)).flatMap((type) => builtInResult(type, name));
}

function builtInResult(type: Type, method: string): Types {
  const isSequence = type.name === "string" || BINARY_TYPES.has(type.name);
  if (isSequence && SEQUENCE_KEEPERS.has(method)) return named(type.name);
  if (ARRAYS.has(type.name) && (ELEMENT_KEEPERS.has(method) || method === "fill")) return [type];
  if (ARRAYS.has(type.name) && ARRAY_MAKERS.has(method)) return named("Array");
  const result = RESULT_OF_METHOD.get(`${type.name}.${method}`) ?? RESULT_OF_METHOD.get(method);
  return result ? named(result) : UNKNOWN;
}
