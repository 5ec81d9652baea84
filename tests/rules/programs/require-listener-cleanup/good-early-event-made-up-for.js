export function collect(feed, signal, done) {
  const stop = () => {
    feed.off("row", take).off("over", finish);
    signal.removeEventListener("abort", cancel);
  };
  const take = (row) => console.log(row);
  const finish = () => {
    stop();
    done();
  };
  const cancel = () => stop();
  feed.on("row", take).on("over", finish);
  signal.addEventListener("abort", cancel);
  if (signal.aborted) cancel();
}

export function fit(image, place) {
  const resize = () => image.removeEventListener("load", resize);
  image.addEventListener("load", resize);
  if (image.complete) resize();
  place(image);
}
