export class Link {
  #line = dial();
  get line() {
    return this.#line;
  }
  listen(editor) {
    this.#line.on("message", this.take);
    this.token = editor.on("click", this.click.bind(this));
    this.editor = editor;
  }
  forget() {
    this.line.off("message", this.take);
    const editor = this.editor;
    editor.off("click", this.token);
  }
}
