export class Overlay {
  sync(phase) {
    if (phase === "init") this.node.addEventListener("keyup", this.onKey);
    if (phase === "teardown") this.node.removeEventListener("keyup", this.onKey);
  }
}

export function bind(target, type, callback, asObject) {
  target.addEventListener(type, callback);
  if (asObject) return new Binding(target, type, callback);
  return () => target.removeEventListener(type, callback);
}
