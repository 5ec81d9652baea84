export function follow(feed, report) {
  const onItem = (item) => report(item);
  const stop = () => feed.off("item", onItem);
  feed.on("item", onItem);
  report("started");
  if (feed.isOver) stop();
  return { stop };
}
