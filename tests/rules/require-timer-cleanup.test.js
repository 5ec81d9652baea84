import { testOptions, testRemedies } from "./remedies.js";
import { finding, testRule } from "./rule-tester.js";

const RULE = "require-timer-cleanup";
const view = (start, end) => `export class View {\n  ${start}\n  ngOnDestroy() {\n    ${end}\n  }\n}`;
const CLEAR = "clearInterval(this.timer);";

testRemedies(RULE, [
  {
    id: "skipped",
    code: "export async function f() {\n  const timer = «setInterval»(tick, 50);\n  if (isDone()) return;\n  await work();\n  clearInterval(timer);\n}",
    text: "`timer` still runs if line 3 returns, although line 5 releases it on another path. Clear it in a `finally` block.",
    remedy: [/(if.*work\(\);)(.*timer\);)/s, "try { $1 } finally { $2 }"],
  },
  {
    id: "neverReleased",
    code: "export async function f(work) { return await Promise.race([work(), new Promise((_, reject) => { «setTimeout»(reject, 120000); })]); }",
    remedy: [/(return.*)(setTimeout.*\]\);)/, "let timer; try { $1timer = $2 } finally { clearTimeout(timer); }"],
  },
  {
    id: "notTornDown",
    code: view(
      "ngOnInit() { this.timer = «setInterval»(tick, 50); this.poll = setInterval(ask, 50); }",
      "clearInterval(this.poll);",
    ),
    text: "`this.timer` still runs after `ngOnDestroy`, although line 4 releases one like it. Clear it there.",
    remedy: ["clearInterval", `${CLEAR} $&`],
  },
  {
    id: "notTornDown",
    code: "export function Clock() { useEffect(() => { «setInterval»(tick, 50); }, []); }",
    remedy: ["setInterval(tick, 50);", "const timer = $& return () => clearInterval(timer);"],
  },
  {
    id: "notTornDown",
    code: "export default { setup() { let timer; onMounted(() => { timer = «setInterval»(tick, 50); return () => clearInterval(timer); }); } };",
    text: "`timer` still runs after the component is gone, since the returned clean-up on line 1 is never called. Clear it in `onUnmounted`.",
    remedy: [/return (.*timer\)); \}\);/, "}); onUnmounted($1);"],
  },
  {
    id: "overwritten",
    code: view("ngOnChanges() { this.timer = «setInterval»(tick, 50); }", CLEAR),
    remedy: ["this.timer =", `${CLEAR} $&`],
  },
  {
    id: "tooLate",
    code: view(
      "async ngOnInit() { await load(); this.timer = «setInterval»(tick, 50); }",
      `this.destroyed = true; ${CLEAR}`,
    ),
    remedy: ["await load();", "$& if (this.destroyed) return;"],
  },
  {
    id: "mismatched",
    code: "const frame = «requestAnimationFrame»(draw); export function stop() { clearTimeout(frame); }",
    text: "`frame` still runs, since `clearTimeout(frame)` on line 1 does not release it. Pass its handle to `cancelAnimationFrame`.",
    remedy: ["clearTimeout", "cancelAnimationFrame"],
  },
]);

testOptions(RULE, [
  [{ reportUnproven: true }, "export class AppComponent { ngOnInit() { setInterval(tick, 50); } }", [0, 1]],
  [
    { ignoreMinor: true },
    "export const f = (work) => Promise.race([work(), new Promise((_, reject) => setTimeout(reject, 15000))]);",
    [1, 0],
  ],
]);

const IMPORTED = "import { setInterval } from 'node:timers';\n";
const START = "ngOnInit() { this.timer = «setInterval»(tick, 50); }";
const added = (from, line) => ({ suggest: { id: "addRelease", from, to: from + line } });

testRule(RULE, {
  valid: [
    "export const sleep = (ms) => new Promise((done) => setTimeout(done, ms));",
    view("ngOnInit() { setInterval(tick, 50).unref(); }", ""),
  ],
  invalid: [
    finding(view(START, "stop(); // Last."), "notTornDown", added("// Last.", `\n    if (this.timer) ${CLEAR}`)),
    finding(
      view(START.replace(";", ""), "stop()"),
      "notTornDown",
      added("stop()", "\n    if (this.timer) clearInterval(this.timer)"),
    ),
    finding(
      view(START, "stop();").replaceAll("\n", "\r\n"),
      "notTornDown",
      added("stop();", `\r\n    if (this.timer) ${CLEAR}`),
    ),
    finding(
      view(START.replace("«", "window.«"), "stop();"),
      "notTornDown",
      added("stop();", `\n    if (this.timer) window.${CLEAR}`),
    ),
    // Beside a window, the global `clearInterval` does not take Node's handles.
    finding(IMPORTED + view(START, "stop();"), "notTornDown"),
    finding(
      IMPORTED.replace("{", "{ clearInterval,") + view(START, "stop();"),
      "notTornDown",
      added("stop();", `\n    if (this.timer) ${CLEAR}`),
    ),
    finding(
      view("ngOnChanges() {\n    // Again.\n    this.timer = «setInterval»(tick, 50);\n  }", CLEAR),
      "overwritten",
      {
        suggest: { id: "clearFirst", from: "// Again.", to: `if (this.timer) ${CLEAR}\n    // Again.` },
      },
    ),
  ],
});
