export class Minimap {
  #undo = [];

  constructor(editor) {
    const paint = () => (this.dirty = true);
    for (const name of ["scroll", "change"]) {
      editor.on(name, paint);
      this.#undo.push(() => editor.off(name, paint));
    }
  }

  dispose() {
    while (this.#undo.length) this.#undo.pop()();
  }
}
