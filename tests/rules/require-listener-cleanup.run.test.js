import { DISPOSE, part, program } from "./leak-world.js";
import { testSuggestions } from "./run-suggestions.js";

const NOTE = "note = () => log.push(this);";
const BUS = "import { EventEmitter } from 'node:events';\nconst news = new EventEmitter();\n";
const HEARD = "page.dispatchEvent(new Event('tick')); return log.filter((one) => one instanceof Part).length;";
const work = (lines) => `async function work(emitter, note, fast) {\n  emitter.on("x", note);\n  ${lines}\n}`;
const OFF = 'emitter.off("x", note);';
const FAILS = "await work(bus, () => {}, true).catch(() => {}); return live();";
const LATER = "\nasync function later() { await 0; bus.emit('x'); }";
const NOTED = "await work(bus, () => log.push('x'), true); await 0; await 0; return log;";

testSuggestions("require-listener-cleanup", [
  // In `finally`.
  program("rejection.js", work(`await fail();\n  ${OFF}`), FAILS, 1, 0),
  program("early-return.js", work(`if (fast) return null;\n  await fail();\n  ${OFF}`), FAILS, 1, 0),
  program("returns-work.js", work(`if (fast) return later();\n  later();\n  ${OFF}`) + LATER, NOTED, ["x"]),
  program(
    "starts-work.js",
    work(`if (fast) {\n    void later();\n    return;\n  }\n  await later();\n  ${OFF}`) + LATER,
    NOTED,
    ["x"],
  ),
  program(
    "awaits-work.js",
    work(`if (fast) return await later();\n  await later();\n  ${OFF}`) + LATER,
    NOTED,
    ["x"],
    ["x"],
  ),
  program("result-used-later.js", work(`const result = await fail();\n  ${OFF}\n  return result;`), FAILS, 1),
  program("text-over-lines.js", work(`await fail(\`a\n  b\`);\n  ${OFF}`), FAILS, 1),
  program("comment-over-lines.js", work(`await fail();\n  ${OFF} /* a\n  b */`), FAILS, 1),
  program("shares-a-line.js", work(`await fail(); ${OFF}`), FAILS, 1),
  program("leading-semicolon.js", work(`await fail()\n  emitter.off("x", note)\n  ;[1].map(String)`), FAILS, 1),

  // In the teardown.
  program(
    "plain.ts",
    part(`${NOTE}\n  constructor() { page.addEventListener("tick", this.note); }`),
    `new Part().dispose(); ${HEARD}`,
    1,
    0,
  ),
  program(
    "capture.ts",
    part(
      `${NOTE}\n  constructor(private readonly target: EventTarget) { this.target.addEventListener("tick", this.note, { capture: true }); }`,
    ),
    `new Part(page).dispose(); ${HEARD}`,
    1,
    0,
  ),
  program(
    "last-word.js",
    BUS + part(`${NOTE}\n  constructor() { news.on("x", this.note); }`, "news.emit('x');"),
    "new Part().dispose(); return [log.length, news.listenerCount('x')];",
    [1, 1],
    [1, 0],
  ),
  program(
    "close-and-unmount.js",
    BUS +
      part(
        `${NOTE}\n  componentDidMount() { news.on("x", this.note); }\n  close() {\n    log.length = 0;\n  }`,
        "void 0;",
        "componentWillUnmount",
      ),
    "const one = new Part(); one.componentDidMount(); one.close(); news.emit('x'); one.componentWillUnmount(); news.emit('x'); return log.length;",
    2,
    1,
  ),
  program(
    "made-once-and-moved.js",
    part(
      `${NOTE}\n  constructor() { page.addEventListener("tick", this.note); }\n  connectedCallback() {}`,
      "void 0;",
      "disconnectedCallback",
    ),
    `const one = new Part(); one.disconnectedCallback(); one.connectedCallback(); ${HEARD}`,
    1,
  ),
  program(
    "unset-until-start.js",
    BUS + part(`init() { this.note = () => log.push(this); news.on("x", this.note); }`),
    DISPOSE,
    0,
  ),
  program(
    "guarded.ts",
    part(
      `${NOTE}\n  constructor(private readonly target?: EventTarget) { if (this.target) this.target.addEventListener("tick", this.note); }`,
    ),
    DISPOSE,
    0,
  ),
  program(
    "given-later.ts",
    part(`${NOTE}\n  document!: Document;\n  init() { this.document.addEventListener("tick", this.note); }`),
    DISPOSE,
    0,
  ),
  program(
    "target-emptied.js",
    part(
      `${NOTE}\n  constructor(target) { this.target = target; this.target.addEventListener("tick", this.note); }`,
      "this.target = null;",
    ),
    "const one = new Part(page); one.dispose(); one.dispose(); return 0;",
    0,
  ),
  program(
    "ref-emptied.js",
    `export function Pane({ outer }) {\n  useEffect(() => {\n    const note = () => log.push(1);\n    outer.node.addEventListener("tick", note);\n    return () => {\n      log.push("end");\n    };\n  }, []);\n}`,
    "const outer = { node: page }; Pane({ outer }); outer.node = null; unmount(); return log;",
    ["end"],
  ),
  program(
    "shared-listener.js",
    part(
      'note() { log.push(1); }\n  constructor() { page.addEventListener("tick", this.note); page.addEventListener("tock", this); }',
      'page.removeEventListener("tock", this);',
    ),
    "new Part(); new Part().dispose(); page.dispatchEvent(new Event('tick')); return log;",
    [1],
  ),
  program(
    "unset-behind-guard.js",
    BUS +
      part(
        'start() { this.note = () => log.push(this); news.on("x", this.note); this.running = true; }',
        "if (!this.running) return;\n    this.running = false;\n    clearTimeout(this.timer);",
        "stop",
      ),
    "new Part().stop(); return 0;",
    0,
  ),

  // A removal that cannot match.
  program(
    "added-again.ts",
    part(
      `${NOTE}\n  constructor() { page.addEventListener("tick", this.note, { passive: true }); }`,
      'page.addEventListener("tick", this.note, { passive: true });',
    ),
    `new Part().dispose(); ${HEARD}`,
    1,
    0,
  ),
  program(
    "other-capture.ts",
    part(
      `${NOTE}\n  constructor() { page.addEventListener("tick", this.note, { capture: true }); }`,
      'page.removeEventListener("tick", this.note);',
    ),
    `new Part().dispose(); ${HEARD}`,
    1,
    0,
  ),
  program(
    "other-event.ts",
    part(`${NOTE}\n  constructor() { bus.on("tick", this.note); }`, 'bus.off("tock", this.note);'),
    DISPOSE,
    1,
    0,
  ),
  program(
    "other-listener-unset.js",
    part(
      `note() { log.push(this); }\n  init() { this.bound = this.note.bind(this); bus.on("tick", this.bound); }`,
      'bus.off("tick", this.note);',
    ),
    DISPOSE,
    0,
  ),
]);
