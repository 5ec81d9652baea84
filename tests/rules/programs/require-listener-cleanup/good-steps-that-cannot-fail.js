export function probe(outer, inner, event) {
  const note = () => console.log("seen");
  outer.addEventListener("probe", note);
  inner.dispatchEvent(event);
  outer.removeEventListener("probe", note);
}

export async function pause(bus) {
  const latch = new Latch();
  const open = () => latch.resolve();
  bus.on("go", open);
  await latch;
  await new Promise((resolve) => setTimeout(resolve, 10));
  bus.off("go", open);
}
