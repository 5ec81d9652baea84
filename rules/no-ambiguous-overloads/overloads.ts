import {
  groupBy,
  lastName,
  nodesOf,
  textOf,
  type File,
  type Node,
  type NodeOf,
} from "../../src/analysis/syntax/index.js";
import {
  annotationOn,
  isSameAnnotation,
  signatureOf,
  UNKNOWN,
  type Callable,
  type Signature,
  type Types,
} from "../../src/analysis/values/index.js";

export interface Overload {
  readonly node: Node;
  readonly callable: Callable;
  readonly name: string;
  readonly signature: Signature;
  /** The fewest and most arguments that it takes. */
  readonly least: number;
  readonly most: number;
}

/** Each overload is compared with each other, so a name with more than this is left alone. */
const MAX_OVERLOADS = 150;

/** The signatures of each overloaded name. Merged declarations stay apart, since the compiler reorders them. */
export function overloadGroupsOf(file: File): Overload[][] {
  const callables = nodesOf(
    file,
    "TSDeclareFunction",
    "TSEmptyBodyFunctionExpression",
    "TSMethodSignature",
    "TSCallSignatureDeclaration",
    "TSConstructSignatureDeclaration",
  );
  const containers = groupBy(callables, (callable) => {
    const { parent } = callable;
    const isExported = parent.type === "ExportNamedDeclaration" || parent.type === "ExportDefaultDeclaration";
    return callable.type === "TSEmptyBodyFunctionExpression" || isExported ? parent.parent : parent;
  });
  return [...containers.values()]
    .flatMap((members) => [...groupBy(members, (callable) => nameOfCallable(file, callable))])
    .filter(([, group]) => group.length > 1 && group.length <= MAX_OVERLOADS)
    .map(([name, group]) => group.map((callable) => overload(file, callable, name)));
}

function nameOfCallable(file: File, callable: Callable): string | undefined {
  const member = callable.type === "TSEmptyBodyFunctionExpression" ? callable.parent : callable;
  if ("kind" in member && (member.kind === "get" || member.kind === "set")) return undefined;
  if ("key" in member) return `${"static" in member && member.static ? "static " : ""}${textOf(file, member.key)}`;
  if (callable.type === "TSDeclareFunction") return callable.id?.name ?? "default";
  return callable.type === "TSConstructSignatureDeclaration" ? "new" : "this call signature";
}

function overload(file: File, callable: Callable, name: string): Overload {
  const signature = signatureOf(file, callable);
  const { parameters } = signature;
  return {
    node: callable.type === "TSEmptyBodyFunctionExpression" ? callable.parent : callable,
    callable,
    name,
    signature,
    least: parameters.findLastIndex(isRequired) + 1,
    most: parameters.at(-1)?.rest ? Infinity : parameters.length,
  };
}

/** A last parameter that takes `void` can be left out. */
function isRequired({ optional, rest, type }: Signature["parameters"][number]): boolean {
  return !optional && !rest && !type().some(({ name }) => name === "void");
}

export function typeParametersOf({ callable }: Overload): NodeOf<"TSTypeParameter">[] {
  return callable.typeParameters?.params ?? [];
}

export function thisAnnotationOf({ callable }: Overload): Node | undefined {
  const [first] = callable.params;
  return first && lastName(first) === "this" ? annotationOn(first) : undefined;
}

/** The types at each position of two overloads that take the same number of arguments. */
export function positionsOf(file: File, first: Overload, second: Overload): [Types, Types][] | undefined {
  if (first.signature.parameters.length !== second.signature.parameters.length || first.most !== second.most)
    return undefined;
  const selves = [thisAnnotationOf(first), thisAnnotationOf(second)];
  if (selves[0] && selves[1] && !isSameAnnotation(file, selves[0], selves[1])) return undefined;
  return first.signature.parameters.map(({ type }, index) => [
    type(),
    second.signature.parameters[index]?.type() ?? UNKNOWN,
  ]);
}
