import { DISPOSE, DISPOSE_TWICE, makeWorld, part, program } from "./leak-world.js";
import { testSuggestions } from "./run-suggestions.js";

/** A class whose instances count as live until `closer` has run. */
const lease = (closer = "dispose(): void { clearInterval(this.id); }") => `class Lease {
  readonly id = setTimeout(() => {}, 1);
  read(): number { return 1; }
  ${closer}
}
`;
const CHILD = "private lease?: Lease;\n  constructor() { this.lease = new Lease(); }";
const RELEASE = lease(
  "done = false;\n  release(error?: unknown): void { if (this.done) throw new Error(); this.done = true; clearInterval(this.id); }",
);
const work = (lines) => `async function work(fast: boolean) {\n  const lease = new Lease();\n  ${lines}\n}`;
const FAILS = "await work(true).catch(() => {}); return live();";

function withSocket(one) {
  const globals = () => {
    const world = makeWorld();
    class WebSocket {
      #id = world.setInterval(() => {});
      close() {
        world.clearInterval(this.#id);
        this.onclose?.();
      }
      send() {}
    }
    return { ...world, WebSocket };
  };
  return { ...one, globals };
}
const SOCKET = 'this.socket = new WebSocket("/feed");';

testSuggestions("require-resource-release", [
  // In the teardown.
  program("child.ts", lease() + part(CHILD), DISPOSE_TWICE, 1, 0),
  program("field.ts", lease() + part("readonly #lease = new Lease();"), DISPOSE, 1, 0),
  program("never-started.ts", lease() + part(CHILD.replace("constructor", "init")), DISPOSE, 0, 0),
  program("handle-emptied.ts", lease() + part(CHILD, "// Forget it.\n    this.lease = undefined;"), DISPOSE, 1, 0),
  program("used-by-teardown.ts", lease() + part(CHILD, "log.push(this.lease?.read());"), DISPOSE, 1),
  program("async-closer.ts", lease("async dispose(): Promise<void> { await fail(); }") + part(CHILD), DISPOSE, 1),
  program(
    "closer-needs-argument.ts",
    lease("dispose(reason: Error): void { log.push(reason.message); }") + part(CHILD),
    DISPOSE,
    1,
  ),
  program("released-twice.ts", RELEASE + part(CHILD), DISPOSE_TWICE, 1),
  program(
    "released-behind-guard.ts",
    RELEASE + part(`disposed = false;\n  ${CHILD}`, "if (this.disposed) return;\n    this.disposed = true;"),
    DISPOSE_TWICE,
    1,
    0,
  ),
  program(
    "borrowed.ts",
    lease() + part(`${CHILD}\n  borrow(given: Lease) { this.lease = given; }`),
    "const one = Reflect.construct(Part, []); one.borrow(new Lease()); one.dispose(); return live();",
    2,
  ),
  withSocket(program("socket.js", part(`constructor() { ${SOCKET} }`), DISPOSE_TWICE, 1, 0)),
  withSocket(
    program("socket-says-goodbye.js", part(`constructor() { ${SOCKET} }`, 'this.socket.send("bye");'), DISPOSE, 1),
  ),
  withSocket(
    program(
      "socket-reconnects.js",
      part(`init() { ${SOCKET} this.socket.onclose = () => this.init(); }`),
      "const one = new Part(); one.init(); one.dispose(); return live();",
      1,
    ),
  ),
  withSocket(
    program(
      "reconnects-under-another-name.js",
      part(
        'init() { const socket = new WebSocket("/feed"); socket.onclose = () => this.init(); this.socket = socket; }',
      ),
      "const one = new Part(); one.init(); one.dispose(); return live();",
      1,
    ),
  ),

  // In `finally`.
  program("rejection.ts", lease() + work("lease.read();\n  await fail();\n  lease.dispose();"), FAILS, 1, 0),
  program(
    "awaited-closer.ts",
    lease("async dispose(): Promise<void> { await 0; clearInterval(this.id); }") +
      work("await fail();\n  await lease.dispose();"),
    FAILS,
    1,
    0,
  ),
  program(
    "directive.ts",
    lease() + work("await fail();\n  // @ts-expect-error It takes nothing.\n  lease.dispose(1);"),
    FAILS,
    1,
    0,
  ),
  program(
    "released-on-two-paths.ts",
    RELEASE + work("if (!fast) {\n    lease.release();\n    return;\n  }\n  await fail();\n  lease.release();"),
    FAILS,
    1,
  ),
  program(
    "release-reads-result.ts",
    `let result: { error?: Error };\n${RELEASE}${work("result = await fail();\n  lease.release(result.error);")}`,
    "await work(true);",
    { threw: "RangeError" },
  ),
  program(
    "handed-to-result.ts",
    `${lease()}declare const wrap: (lease: Lease) => Promise<object>;\n${work("if (!fast) return await wrap(lease);\n  await fail();\n  lease.dispose();")}`,
    FAILS,
    1,
  ),
  program("using-between.ts", lease() + work("using other = null;\n  await fail();\n  lease.dispose();"), FAILS, 1),
  program(
    "generator.ts",
    `${lease()}function* rows() {\n  const lease = new Lease();\n  yield lease.read();\n  lease.dispose();\n}`,
    "const [first] = rows(); return [first, live()];",
    [1, 1],
    [1, 0],
  ),
]);
