export function relay(source, sink) {
  const onData = (piece) => sink.write(piece);
  const onDrain = () => source.resume();
  function finish() {
    sink.off("error", finish);
    sink.on("drain", onDrain); // expect
    source.off("data", onData);
  }
  source.on("data", onData);
  sink.on("drain", onDrain).on("error", finish);
}
