export function createWatchers() {
  const watchers = {}; // or-here
  let serial = 0;

  return {
    watch(callback) {
      watchers[++serial] = { callback, removed: false }; // or-here
      return serial;
    },
    unwatch(id) {
      if (watchers[id]) watchers[id].removed = true; // expect
    },
    notify(change) {
      for (const watcher of Object.values(watchers)) {
        if (!watcher.removed) watcher.callback(change);
      }
    },
  };
}
