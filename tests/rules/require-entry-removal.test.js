import { testOptions, testRemedies } from "./remedies.js";

const RULE = "require-entry-removal";
const view = (start, end) => `const views = new Set();
export const count = () => views.size;
export class View { ${start} ngOnDestroy() { ${end} } }`;

const CASES = [
  {
    id: "skipped",
    code: `const running = new Set();
export const count = () => running.size;
export async function run(job) {
  running.«add»(job);
  await job.run();
  running.delete(job);
}`,
    text: "This entry of `running` stays if `await job.run()` on line 5 rejects, although line 6 releases it on another path. Delete it in a `finally` block.",
    remedy: [/(await job.run\(\);)(.*;)/s, "try { $1 } finally { $2 }"],
  },
  {
    id: "skipped",
    code: `const waiting = new Map();
export const ask = (id) => new Promise((resolve, reject) => {
  waiting.«set»(id, resolve);
  setTimeout(() => { reject(new Error("No answer.")); }, 1000);
});
export function answer(id, text) { waiting.get(id)?.(text); waiting.delete(id); }`,
    remedy: ["reject(new", "waiting.delete(id); $&"],
  },
  {
    id: "neverReleased",
    code: `const names = new Map(), scores = new Map();
export function join(id, name) { names.set(id, name); scores.«set»(id, 0); }
export function leave(id) { names.delete(id); }
export const describe = (id) => [names.get(id), scores.get(id)];`,
    text: "This entry of `scores` stays after what it stands for has ended, at `names.delete(id)` on line 3. Delete it there.",
    remedy: ["names.delete(id);", "$& scores.delete(id);"],
  },
  {
    id: "onlyGrows",
    code: `const sockets = new Set();
server.on("connection", (socket) => { sockets.«add»(socket); });
export const count = () => sockets.size;`,
    remedy: ["sockets.add(socket);", "$& socket.on('close', () => sockets.delete(socket));"],
  },
  {
    id: "emptied",
    code: `const counts = new Map();
export function enter(id) { counts.«set»(id, (counts.get(id) ?? 0) + 1); }
export function leave(id) { counts.set(id, counts.get(id) - 1); }`,
    remedy: ["counts.get(id) - 1);", "$& if (counts.get(id) === 0) counts.delete(id);"],
  },
  {
    id: "notTornDown",
    code: view("ngOnInit() { views.«add»(this); }", "stop();"),
    text: "This entry of `views` stays after `ngOnDestroy`, and each mount adds another. Delete it there.",
    remedy: ["stop();", "views.delete(this);"],
  },
  {
    id: "tooLate",
    code: view("async ngOnInit() { await load(); views.«add»(this); }", "this.destroyed = true; views.delete(this);"),
    remedy: ["await load();", "$& if (this.destroyed) return;"],
  },
  {
    id: "mismatched",
    code: `const jobs = new Map();
export function begin(id, job) { jobs.«set»(id, job); }
export function end(id) { delete jobs[id]; }
export const find = (id) => jobs.get(id);`,
    remedy: ["delete jobs[id]", "jobs.delete(id)"],
  },
];

// An entry has no handle to overwrite.
testRemedies(RULE, CASES, { inapplicable: ["overwritten"] });

testOptions(RULE, [
  [
    { reportUnproven: true },
    view("ngOnInit() { views.add(this); }", "").replace("class View", "class AppComponent"),
    [0, 1],
  ],
  [{ ignoreMinor: true }, view("ngOnInit() { views.add(this); }", "").replace("class View", "class Toolbar"), [1, 0]],
]);
