let openStreams = []; // expect

export function track(stream) {
  openStreams = [...openStreams, new WeakRef(stream)]; // or-here
}

process.on("exit", () => {
  for (const ref of openStreams) ref.deref()?.flushSync();
});
