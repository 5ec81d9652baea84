export function takeFirstTagged(jobs, tags) {
  let taken = null;
  search: for (let i = 0; i < jobs.length; i++) {
    for (const tag of tags) {
      if (jobs[i].tags.includes(tag)) {
        [taken] = jobs.splice(i, 1);
        break search;
      }
    }
  }
  return taken;
}
