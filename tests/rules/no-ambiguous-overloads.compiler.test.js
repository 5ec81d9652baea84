// The rule against the compiler: no call may resolve to an overload that the rule calls unreachable.
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { compile } from "./examples.js";
import { lintWith } from "./programs.js";

const DECLARATIONS = `export {};
interface Point { x: number; y: number }
interface Spot { x: number; y: number }
interface Labelled extends Point { label?: string }
interface Options { deep?: boolean }
interface Box<T> { value: T }
class Animal { name = "" }
class Dog extends Animal { bark(): void {} }
enum Colour { Red, Green }
enum Side { Left = "left", Right = "right" }
type Id = string & { readonly brand: "id" };
`;

/** Types that stand in some relation to each other, so that many generated pairs overlap. */
const FAMILIES = [
  ["any", "unknown", "string", "object", "{}", "undefined", "null", "void", "string | undefined", "string | null"],
  ["string", '"a"', '"a" | "b"', "Id", "Side", "Side.Left", "String", "`a${string}`", "string | number", "Object"],
  ["number", "1", "1 | 2", "Colour", "Colour.Red", "Number", "boolean", "true", "bigint", "number | boolean"],
  ["object", "Iterable<string>", "Iterable<number>", "ArrayLike<string>", "{ length: number }", "{}", "String", "Date"],
  [
    "string[]",
    "readonly string[]",
    "any[]",
    "unknown[]",
    "[string]",
    "(string | number)[]",
    "never[]",
    "Iterable<string>",
  ],
  [
    "Point",
    "Spot",
    "Labelled",
    "{ x: number }",
    "{ x: any; y: number }",
    "{ x: unknown; y: number }",
    "Readonly<Point>",
  ],
  [
    "Options",
    "{ deep: boolean }",
    "{ deep?: true }",
    "{ deep?: boolean; wide?: boolean }",
    "{ deep: boolean | undefined }",
    "object",
  ],
  [
    "Record<string, unknown>",
    "Record<string, any>",
    "Record<string, number>",
    "{ [key: string]: number }",
    "Point",
    "object",
  ],
  ["Animal", "Dog", "{ name: string }", "Animal | Date", "Error", "TypeError", "Element", "HTMLElement"],
  [
    "Box<any>",
    "Box<string>",
    "Box<unknown>",
    "Promise<any>",
    "Promise<string>",
    "Promise<unknown>",
    "Map<string, any>",
    "Map<string, number>",
  ],
  [
    "() => void",
    "() => string",
    "() => any",
    "() => unknown",
    "() => Promise<void>",
    "Function",
    "object",
    "new () => Animal",
  ],
  [
    "(a: string) => void",
    "(a: any) => void",
    "(a: unknown) => void",
    "(a?: string) => void",
    "(...all: any[]) => void",
    "(...all: string[]) => void",
    "(a: string, b: number) => void",
    "() => void",
  ],
  [
    "(a: unknown) => boolean",
    "(a: unknown) => a is string",
    "(a: unknown) => asserts a is string",
    "(a: string) => boolean",
    "(a: unknown) => void",
  ],
];
const TYPES = [...new Set(FAMILIES.flat())];

/** Arguments that are written at the call, where freshness and contextual typing count. */
const LITERALS = [
  ...['"a"', '"abc"', '"c"', "1", "3", "true", "null", "undefined", "[]", '["a"]', "{}", "{ x: 1 }", "{ x: 1, y: 2 }"],
  ...[
    '{ x: 1, y: 2, label: "" }',
    "{ deep: true }",
    "{ wide: true }",
    '{ name: "" }',
    "() => {}",
    "(a) => {}",
    "async () => {}",
  ],
];
const valueOf = (type) => `value${TYPES.indexOf(type)}`;

const form = fc.constantFrom("required", "required", "required", "optional", "rest", "generic", "bounded");
const pairs = fc.sample(
  fc.constantFrom(...FAMILIES).chain((family) => {
    const overload = fc.record({ type: fc.constantFrom(...family), form });
    return fc.record({ family: fc.constant(family), earlier: overload, later: overload });
  }),
  { seed: 20_261_220, numRuns: 1500 },
);

function signatureOf({ type, form }) {
  if (form === "generic") return "<T>(a: T)";
  if (form === "bounded") return `<T extends ${type}>(a: T)`;
  return form === "rest" ? `(...a: (${type})[])` : `(a${form === "optional" ? "?" : ""}: ${type})`;
}

const distinct = [
  ...new Map(pairs.map((pair) => [`f${signatureOf(pair.earlier)}: 1; f${signatureOf(pair.later)}: 2`, pair])),
].map(([members, pair], i) => ({ ...pair, members, name: `o${i}` }));
const declared = (some) => some.map(({ name, members }) => `declare const ${name}: { ${members} };`).join("\n");

const overloads = compile([{ name: "overloads.ts", text: DECLARATIONS + declared(distinct) }]);
const firstLine = DECLARATIONS.split("\n").length;
const accused = [
  ...new Set(
    [{ program: overloads.program }, {}]
      .flatMap((options) => lintWith("no-ambiguous-overloads", overloads.files[0].file, options))
      .filter(({ messageId }) => messageId === "unreachable")
      .map(({ line }) => distinct[line - firstLine]),
  ),
];

function callsOf({ name, family, later }) {
  const given = [...family, "any", "unknown"].map(valueOf).concat(LITERALS);
  const own = valueOf(later.type);
  const lists = [...given, "", `${own}, ${own}`].map((list) => `(${list})`);
  return [...lists, `<${later.type}>(${own})`].map((call) => `${name}.f${call};`);
}

/** The calls that compile and resolve to the second overload. */
function callsReachingLater(some) {
  const values = TYPES.map((type) => `declare const ${valueOf(type)}: ${type};`);
  const text = [DECLARATIONS, ...values, declared(some), ...some.flatMap(callsOf)].join("\n");
  const { files, program } = compile([{ name: "calls.ts", text }]);
  const source = program.getSourceFile(files[0].file);
  const lineAt = (position) => source.getLineAndCharacterOfPosition(position).line;
  const failed = new Set(program.getSemanticDiagnostics(source).map(({ start }) => lineAt(start)));
  const checker = program.getTypeChecker();
  return source.statements
    .filter((one) => ts.isExpressionStatement(one) && !failed.has(lineAt(one.getStart())))
    .filter(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)) === "2")
    .map((call) => {
      const { members } = some.find(({ name }) => call.getText().startsWith(`${name}.`));
      return `${members} by ${call.getText().replace(/value(\d+)/g, (_, i) => `«${TYPES[i]}»`)}`;
    });
}

const reached = callsReachingLater(accused);
const control = {
  name: "control",
  members: "f(a: string): 1; f(a: number): 2",
  family: ["number"],
  later: { type: "number" },
};
const reachedInControl = callsReachingLater([control]);

test("the calls do reach an overload that can be reached", () => {
  expect(reachedInControl).toContain(`${control.members} by control.f(«number»);`);
});

test("the compiler reaches no overload that the rule calls unreachable", () => {
  expect(accused.length).toBeGreaterThan(150);
  expect(reached).toEqual([]);
});
