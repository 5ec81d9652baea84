import { testOptions, testRemedies } from "./remedies.js";
import { finding, testRule } from "./rule-tester.js";

const RULE = "require-resource-release";
const view = (start, end) => `export class View {\n  ${start}\n  ngOnDestroy() { ${end} }\n}`;
const OPEN = "import { open } from 'node:fs/promises';\n";
const CONNECT = "this.socket = new «WebSocket»('/feed');";
const CLOSE = "this.socket?.close();";

testRemedies(RULE, [
  {
    id: "skipped",
    code: `${OPEN}export async function f(path) {\n  const file = await «open»(path);\n  await file.sync();\n  await file.close();\n}`,
    text: "`file` stays open if `await file.sync()` on line 4 rejects, although line 5 releases it on another path. Release it in a `finally` block.",
    remedy: [/(await file.sync\(\);)(.*;)/s, "try { $1 } finally { $2 }"],
  },
  {
    id: "neverReleased",
    code: `${OPEN}export async function f(path) { const file = await «open»(path); return (await file.stat()).size; }`,
    remedy: [/return.*;/, "try { $& } finally { await file.close(); }"],
  },
  {
    id: "neverReleased",
    code: `${OPEN}export async function f(path) { return (await (await «open»(path)).stat()).size; }`,
    remedy: [/return.*;/, "await using file = await open(path); return (await file.stat()).size;"],
  },
  {
    id: "notTornDown",
    code: view(`ngOnInit() { ${CONNECT} }`, "stop();"),
    text: "`this.socket` stays open after `ngOnDestroy`, and each mount adds another. Release it there.",
    remedy: ["stop();", CLOSE],
  },
  { id: "overwritten", code: view(`ngOnChanges() { ${CONNECT} }`, CLOSE), remedy: ["this.socket =", `${CLOSE} $&`] },
  {
    id: "tooLate",
    code: view(`async ngOnInit() { await load(); ${CONNECT} }`, `this.destroyed = true; ${CLOSE}`),
    remedy: ["await load();", "$& if (this.destroyed) return;"],
  },
  { id: "mismatched", code: view(`ngOnInit() { ${CONNECT} }`, "this.socket.close;"), remedy: ["close;", "close();"] },
]);

const CURSOR = { resources: [{ name: "Cursor", release: "finish" }] };

testOptions(RULE, [
  [CURSOR, "export function f() { const cursor = new Cursor(); cursor.next(); }", [0, 1]],
  [
    CURSOR,
    "export function f() { const cursor = new Cursor(); try { cursor.next(); } finally { cursor.finish(); } }",
    [0, 0],
  ],
  [
    { reportUnproven: true },
    "export class AppComponent { ngOnInit() { this.socket = new WebSocket('/feed'); } }",
    [0, 1],
  ],
  [
    { ignoreMinor: true },
    "export function Toolbar() { useEffect(() => { new WebSocket('/feed').onmessage = draw; }, []); }",
    [1, 0],
  ],
]);

testRule(RULE, {
  valid: [`${OPEN}export async function f(path) { const file = await open(path); return file; }`],
  invalid: [
    finding(view(`ngOnInit() { ${CONNECT} }`, "stop();"), "notTornDown", {
      suggest: { id: "addRelease", from: "stop();", to: `stop(); ${CLOSE}` },
    }),
    // Its `close` gives a promise, which rejects the second time.
    finding(view("ngOnInit() { this.audio = new «AudioContext»(); }", "stop();"), "notTornDown"),
    finding(
      `${OPEN}export async function f(path) {\n\tconst file = await «open»(path); // Ours.\n\tawait file.sync();\n\n\t// Done.\n\tawait file.close();\n}`,
      "skipped",
      {
        suggest: {
          id: "useFinally",
          from: /\tawait file.sync.*close\(\);/s,
          to: "\ttry {\n\t\tawait file.sync();\n\n\t} finally {\n\t\t// Done.\n\t\tawait file.close();\n\t}",
        },
      },
    ),
  ],
});
