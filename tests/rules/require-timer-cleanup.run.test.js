import { DISPOSE, DISPOSE_TWICE, part, program } from "./leak-world.js";
import { testSuggestions } from "./run-suggestions.js";

const BEAT = "setInterval(() => log.push('beat'), 50)";
const STARTS = `constructor() { this.timer = ${BEAT}; }`;
const effect = (body, first = "") => `export function Clock() {
  ${first}
  useEffect(() => {
    ${body}
    return () => {
      log.push("end");
    };
  }, []);
}`;
const UNMOUNT = "Clock(); unmount(); return live();";

testSuggestions("require-timer-cleanup", [
  // In the teardown.
  program("field.js", part(STARTS), DISPOSE, 1, 0),
  program("twice.js", part(STARTS), DISPOSE_TWICE, 1, 0),
  program("private-field.ts", part(`readonly #timer = ${BEAT};`), DISPOSE, 1, 0),
  program(
    "never-started.ts",
    part(`private timer: NodeJS.Timeout | null = null;\n  init() { this.timer = ${BEAT}; }`),
    DISPOSE,
    0,
    0,
  ),
  program("placeholder.js", part(`timer = 0;\n  ${STARTS}`), DISPOSE, 1, 0),
  program("handle-emptied.js", part(STARTS, "log.push(1);\n    this.timer = null;"), DISPOSE, 1, 0),
  program(
    "emptied-by-helper.js",
    part(`${STARTS}\n  #reset() { this.timer = null; }`, "this.#reset();"),
    DISPOSE,
    1,
    0,
  ),
  program("empty-teardown.js", `export class Part {\n  ${STARTS}\n  dispose() {}\n}`, DISPOSE, 1, 0),
  program("one-line.js", `export class Part { ${STARTS} dispose() { log.push(1) } }`, DISPOSE, 1, 0),
  program("comments.js", part(STARTS, "// First.\n    log.push(1); // Last."), DISPOSE, 1, 0),
  program(
    "no-semicolons.js",
    part(`constructor() { this.timer = ${BEAT} }`, "log.push(1)\n    ;[1].map(String)"),
    DISPOSE,
    1,
    0,
  ),
  program(
    "bracket-follows.js",
    part(`constructor() { this.timer = ${BEAT} }`, "[1].forEach(() => { this.timer = null })"),
    DISPOSE,
    1,
  ),
  program(
    "disposed-guard.js",
    part(STARTS, "if (this.disposed) return;\n    this.disposed = true;"),
    DISPOSE_TWICE,
    1,
    0,
  ),
  program("counted.js", part(`users = 2;\n  ${STARTS}`, "if (--this.users > 0) return;\n    log.push(1);"), DISPOSE, 1),
  program("counted-in-branch.js", part(`users = 2;\n  ${STARTS}`, "if (--this.users === 0) log.push(1);"), DISPOSE, 1),
  program("async-teardown.js", part(STARTS, "await 0;", "async dispose"), DISPOSE, 1),
  program(
    "holder-emptied.js",
    part(`state = {};\n  constructor() { this.state.timer = ${BEAT}; }`, "this.state = null;"),
    DISPOSE_TWICE,
    1,
  ),
  program("through-window.js", part(`constructor() { this.timer = window.${BEAT}; }`), DISPOSE, 1, 0),
  program("canceller-shadowed.js", `function clearInterval() { throw new Error(); }\n${part(STARTS)}`, DISPOSE, 1),
  program("shared-handle.js", `let timer;\n${part(`constructor() { timer = ${BEAT}; }`)}`, DISPOSE, 1),
  program(
    "after-wait.js",
    part(`async init() { await 0; this.timer = ${BEAT}; }`),
    "const one = new Part(); const started = one.init(); one.dispose(); await started; return live();",
    1,
  ),
  program(
    "made-once-and-moved.js",
    part(`${STARTS}\n  connectedCallback() {}`, "log.push(1);", "disconnectedCallback"),
    "const one = new Part(); one.disconnectedCallback(); one.connectedCallback(); return live();",
    1,
  ),
  program(
    "lazy-restart.js",
    part(`connectedCallback() { this.timer ??= ${BEAT}; }`, "log.push(1);", "disconnectedCallback"),
    "const one = new Part(); one.connectedCallback(); one.disconnectedCallback(); one.connectedCallback(); return live();",
    1,
  ),
  program("effect.js", effect(`const timer = ${BEAT};`), UNMOUNT, 1, 0),
  program(
    "effect-ref.js",
    effect(`timer.current = ${BEAT};`, "const timer = useRef(null);"),
    "Clock(); rerun(); const running = live(); unmount(); return [running, live()];",
    [2, 2],
    [1, 0],
  ),
  program("effect-inner-scope.js", effect(`if (log) { const timer = ${BEAT}; }`), UNMOUNT, 1),
  program(
    "effect-lazy-ref.js",
    effect(`if (!timer.current) timer.current = ${BEAT};`, "const timer = useRef(null);"),
    "Clock(); rerun(); return live();",
    1,
  ),

  // Before an overwrite.
  program(
    "restart.js",
    part(`refresh() {\n    // Again.\n    this.timer = ${BEAT};\n  }`, "clearInterval(this.timer);"),
    "const one = Reflect.construct(Part, []); one.refresh(); one.refresh(); tick(); one.dispose(); return [log, live()];",
    [["beat", "beat"], 1],
    [["beat"], 0],
  ),
  program(
    "one-for-each-argument.js",
    part("follow(name) {\n    this.timer = setInterval(() => log.push(name), 50);\n  }", "clearInterval(this.timer);"),
    "const one = new Part(); one.follow('a'); one.follow('b'); tick(); return log;",
    ["a", "b"],
  ),
  program(
    "one-for-each-round.js",
    part(
      `constructor() {\n    for (const name of ["a", "b"]) {\n      this.timer = setInterval(() => log.push(name), 50);\n    }\n  }`,
      "clearInterval(this.timer);",
    ),
    "new Part(); tick(); return log;",
    ["a", "b"],
  ),
  program(
    "dropped.js",
    part(`${STARTS}\n  forget() {\n    this.timer = null;\n  }`, "clearInterval(this.timer);"),
    "const one = Reflect.construct(Part, []); one.forget(); one.dispose(); return live();",
    1,
    0,
  ),
  program(
    "restart-on-one-line.js",
    part(`refresh() { this.timer = ${BEAT}; }`, "clearInterval(this.timer);"),
    "const one = Reflect.construct(Part, []); one.refresh(); one.refresh(); return live();",
    2,
  ),

  // In `finally`.
  program(
    "finally.js",
    `async function work() {\n  const timer = ${BEAT};\n  await fail();\n  clearInterval(timer);\n}`,
    "await work().catch(() => {}); return live();",
    1,
    0,
  ),
  program(
    "finally-no-semicolons.js",
    `async function work() {\n  const timer = ${BEAT}\n  await fail()\n  clearInterval(timer)\n}`,
    "await work().catch(() => {}); return live();",
    1,
    0,
  ),
  program(
    "generator.js",
    `function* steps() {\n  const timer = ${BEAT};\n  yield 1;\n  yield 2;\n  clearInterval(timer);\n}`,
    "const [first] = steps(); return [first, live()];",
    [1, 1],
    [1, 0],
  ),
  program(
    "second-declarator.js",
    `async function work() {\n  const timer = ${BEAT}, early = await fail();\n  await fail();\n  clearInterval(timer);\n}`,
    "await work().catch(() => {}); return live();",
    1,
  ),
]);
