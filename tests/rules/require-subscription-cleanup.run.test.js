import { DISPOSE, DISPOSE_TWICE, part, program } from "./leak-world.js";
import { testSuggestions } from "./run-suggestions.js";

const CALLBACK = "() => log.push(this)";
const HANDLE = "interface Handle { unsubscribe(): void }\n";
const BY_OBJECT = `private handle?: Handle;\n  constructor() { this.handle = feed.subscribe(${CALLBACK}); }`;
const BY_FUNCTION = `private stop?: () => void;\n  constructor() { this.stop = store.subscribe(${CALLBACK}); }`;
const work = (lines) =>
  `async function work(fast) {\n  const unsubscribe = store.subscribe(() => log.push("x"));\n  ${lines}\n}`;
const FAILS = "await work(true).catch(() => {}); return live();";
const BESIDE_ANOTHER = `store.subscribe(() => {}); ${DISPOSE_TWICE}`;

testSuggestions("require-subscription-cleanup", [
  // In the teardown.
  program("object.ts", HANDLE + part(BY_OBJECT), DISPOSE, 1, 0),
  program("field.ts", HANDLE + part(`private readonly handle = feed.subscribe(${CALLBACK});`), DISPOSE, 1, 0),
  program("never-started.ts", HANDLE + part(BY_OBJECT.replace("constructor", "init")), DISPOSE, 0, 0),
  program("handle-emptied.ts", HANDLE + part(BY_OBJECT, "this.handle = undefined;"), DISPOSE, 1, 0),
  program(
    "last-word.ts",
    HANDLE + part(BY_OBJECT, "store.publish();"),
    "new Part().dispose(); return [log.length, live()];",
    [1, 1],
    [1, 0],
  ),
  program("no-semicolons.ts", HANDLE + part(BY_OBJECT.replaceAll(";", ""), "log.push(1) // Last."), DISPOSE, 1, 0),
  program(
    "base-class.ts",
    `${HANDLE}class Base { dispose() { for (const key of Object.keys(this)) Reflect.deleteProperty(this, key); } }\n${part(BY_OBJECT.replace("{ this", "{ super(); this"), "super.dispose();").replace("Part", "Part extends Base")}`,
    DISPOSE,
    1,
    0,
  ),
  program(
    "borrowed.ts",
    HANDLE +
      part(
        `private handle: Handle;\n  constructor(given?: Handle) { this.handle = given ?? feed.subscribe(${CALLBACK}); }`,
      ),
    "new Part(feed.subscribe(() => {})).dispose(); return live();",
    1,
  ),
  program("function-twice.ts", part(BY_FUNCTION), BESIDE_ANOTHER, 2),
  program(
    "function-behind-guard.ts",
    part(`disposed = false;\n  ${BY_FUNCTION}`, "if (this.disposed) return;\n    this.disposed = true;"),
    BESIDE_ANOTHER,
    2,
    1,
  ),
  program(
    "function-in-hook.ts",
    part(BY_FUNCTION.replace("constructor", "ngOnInit"), "log.push(1);", "ngOnDestroy"),
    "const one = new Part(); one.ngOnInit(); one.ngOnDestroy(); return live();",
    1,
    0,
  ),
  program(
    "handle-of-unknown-kind.js",
    part(`constructor() { this.handle = store.subscribe(${CALLBACK}); }`),
    DISPOSE,
    1,
  ),
  program("dropped.ts", HANDLE + part(`constructor() { feed.subscribe(${CALLBACK}); }`), DISPOSE, 1),

  // In `finally`.
  program("rejection.js", `// preset: strict\n${work("await fail();\n  unsubscribe();")}`, FAILS, 1, 0),
  program("early-return.js", work("if (fast) return;\n  await fail();\n  // Done.\n  unsubscribe();"), FAILS, 1, 0),
  program(
    "returns-work.js",
    work("if (fast) return Promise.resolve().then(store.publish);\n  await fail();\n  unsubscribe();"),
    "await work(true); return log;",
    ["x"],
  ),
]);
