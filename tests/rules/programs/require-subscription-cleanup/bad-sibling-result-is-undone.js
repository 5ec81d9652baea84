export class Editor {
  constructor(keys) {
    this.unbindSave = keys.register("mod+s", () => this.save());
    keys.register("mod+z", () => this.undo()); // expect
  }
  save() { this.dirty = false; }
  undo() { this.dirty = true; }
  destroy() {
    this.unbindSave();
  }
}
