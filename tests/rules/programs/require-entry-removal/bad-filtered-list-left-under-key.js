const watchers = {};

export function watchJob(jobId, run) {
  (watchers[jobId] ??= []).push(run); // expect
  return () => {
    watchers[jobId] = watchers[jobId].filter((other) => other !== run); // or-here
  };
}
export function report(jobId, state) {
  watchers[jobId]?.forEach((run) => run(state));
}
