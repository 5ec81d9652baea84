let isWatching = false;

export class Stage {
  constructor(output) {
    output.on("error", (error) => console.error(error));
    this.watch();
  }
  watch() {
    if (isWatching) return;
    isWatching = true;
    document.addEventListener("visibilitychange", () => redrawAll());
  }
  destroy() {}
}
