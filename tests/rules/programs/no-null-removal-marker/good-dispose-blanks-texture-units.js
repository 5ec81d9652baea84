export class TextureUnits {
  constructor(count) {
    this._bound = new Array(count).fill(null);
  }
  bind(unit, texture) {
    this._bound[unit] = texture;
  }
  dispose() {
    for (let unit = 0; unit < this._bound.length; unit++) {
      this._bound[unit]?.destroy();
      this._bound[unit] = null;
    }
  }
}
