import { isPropsName, PROPS_HOOKS } from "../../platform/index.js";
import {
  callsNamed,
  consumerOf,
  functionTaking,
  groupBy,
  lastName,
  perFile,
  variableOf,
  type Call,
  type File,
  type Member,
  type Node,
} from "../../syntax/index.js";
import { nameOf, parameterAt } from "../calls.js";
import { NO_BINDINGS, referencedType } from "./annotations.js";
import { named, type Types } from "./type.js";

/** The property that `PropTypes.instanceOf(…)` describes, with or without `.isRequired`. */
function propDescribedBy(call: Call): string | undefined {
  const consumer = consumerOf(call);
  const property = lastName(consumer) === "isRequired" ? consumerOf(consumer) : consumer;
  return property.type === "Property" ? lastName(property.key) : undefined;
}

const classesByProp = perFile((file) => groupBy(callsNamed(file, ["instanceOf"]), propDescribedBy));

/** The type that a React component's `propTypes` give to `props.name`. */
export function declaredPropType(file: File, access: Member): Types | undefined {
  const classes = classesByProp(file).get(lastName(access));
  if (!classes || !isProps(file, access.object)) return undefined;
  const types = classes.flatMap(({ arguments: [name] }) => (name ? referencedType(file, name, name, NO_BINDINGS) : []));
  return [...types, ...named("undefined"), ...named("null")];
}

function isProps(file: File, node: Node): boolean {
  if (isPropsName(lastName(node))) return true;
  const variable = variableOf(file, node);
  const hook = functionTaking(variable);
  return hook !== undefined && PROPS_HOOKS.has(nameOf(file, hook)) && parameterAt(hook, 0) === variable?.defs[0]?.name;
}
