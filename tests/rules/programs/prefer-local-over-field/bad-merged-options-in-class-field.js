export class Slugger {
  _options = {}; // expect

  slug(text, overrides) {
    this._options = { separator: "-", lower: true, ...overrides }; // or-here
    const joined = text.trim().split(/\s+/).join(this._options.separator);
    return this._options.lower ? joined.toLowerCase() : joined;
  }
}
