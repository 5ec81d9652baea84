class Editor {
  text = "";
}

type Positions = Map<Editor, { line: number; column: number }>;

export class Cursors {
  private readonly positions: Positions = new Map(); // expect
  private readonly byName = new Map<string, Editor>();

  open(name: string): Editor {
    const editor = new Editor();
    this.byName.set(name, editor);
    this.positions.set(editor, { line: 0, column: 0 });
    return editor;
  }

  close(name: string): number {
    this.byName.delete(name);
    return this.byName.size;
  }

  lineOf(editor: Editor): number {
    return this.positions.get(editor)?.line ?? 0;
  }
}
