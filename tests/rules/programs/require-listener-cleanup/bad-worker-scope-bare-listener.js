export async function renderTiles(tiles, paint) {
  let cancelled = false;
  addEventListener("message", (event) => { // expect
    if (event.data === "cancel") cancelled = true;
  });
  for (const tile of tiles) {
    if (cancelled) break;
    await paint(tile);
  }
  return !cancelled;
}
