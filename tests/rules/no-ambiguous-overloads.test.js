import { finding, testRule } from "./rule-tester.js";

testRule("no-ambiguous-overloads", {
  valid: [
    "interface A { f(port?: number, host?: string): void; f(path: string, backlog?: number): void }",
    "interface A { f(a: number[]): void; f(a: Readonly<number[]>): void }",
    "interface A { f<T>(...all: T[]): T; f(...all: unknown[]): void }",
    "interface A { f<T extends unknown[]>(...all: [...T, Date]): T; f(): void }",
    "interface A<T> { f<K extends keyof T>(key: K): T[K]; f(key: string): unknown }",
    "function noop(): void; function noop(): undefined; function noop() {}",
    "interface A { f(x: string): 1; f(x: number): 2; f(x: string): 1 }",
    "interface A { f(x: string): void; f(x: never): never }",
    "interface A { f(o: { a?: string }): string; f(o: { b?: number }): number }",
    `interface A { ${"f(): void; ".repeat(151)} }`,
  ],
  invalid: [
    finding("interface A { f(a?: string): 1; «f(): 2» }", "unreachable", { data: { name: "f", line: "1" } }),
    finding("interface A { (...all: string[]): 1; «(a: string, ...b: string[]): 2» }", "unreachable"),
    finding(
      "interface A { f(a: string): 1; f(a: string, b: Date | undefined): 1; «f(a: string, b?: Date): 2» }",
      "unreachable",
    ),
    finding("interface A { f<T>(a: readonly T[]): 1; «f<U>(a: U[]): 2» }", "unreachable"),
    finding("interface A { new (a: string, b: number): A; «new (b: number, a: string): A» }", "swapped"),
    finding("interface A { f(a: boolean): 1; «f(a: Boolean): 2» }", "sameAtRunTime"),
    finding("interface A<T> { f(at: number): T; «f(item: T): T» }", "indexOrElement"),
    finding("interface A { f(a: string | Date): Promise<1>; «f(a: Date | number): 1[]» }", "staticTypeDecides"),
  ],
  needTypes: [
    finding('import { Point, Spot } from "./library"; interface A { f(a: Point): 1; «f(a: Spot): 2» }', "unreachable"),
    finding(
      'import { Done, Finished } from "./library"; interface A { f(a: Done): 1; «f(a: Finished): 2» }',
      "callbackTaken",
    ),
    finding(
      'import { Colour } from "./library"; interface A { f(a: Colour): void; «f(a: number): void» }',
      "sameAtRunTime",
    ),
  ],
});
