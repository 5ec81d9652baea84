import { finding, testRule } from "./rule-tester.js";

const JOBS = "const jobs = []; export const add = (job) => jobs.push(job);";

testRule("no-dead-entries", {
  valid: [
    `${JOBS} export function cancel(i) { jobs[i].dead = true; jobs.splice(i, 1); }`,
    `${JOBS} export function dispose() { for (const job of jobs) job.dead = true; }`,
    `${JOBS} export function hide(i) { jobs[i].hidden = true; }`,
  ],
  invalid: [
    finding(`${JOBS} export function cancel(i) { «jobs[i].deletedAt = Date.now()»; }`, "neverTakenOut", {
      data: { collection: "jobs" },
    }),
    finding(
      `${JOBS} const kill = (job) => { job.alive = false; }; export const cancel = (i) => «kill(jobs[i])»;`,
      "neverTakenOut",
    ),
  ],
});
