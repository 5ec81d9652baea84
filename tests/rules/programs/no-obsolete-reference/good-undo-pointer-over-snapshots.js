export class UndoManager {
  _states = [];
  _top = -1;

  save(shapes) {
    this._top++;
    this._states.splice(this._top, Infinity, { shapes: structuredClone(shapes) });
  }

  undo() {
    return this._top > 0 ? this._states[--this._top] : undefined;
  }

  redo() {
    return this._top < this._states.length - 1 ? this._states[++this._top] : undefined;
  }
}
