export const NO_MATCH = { index: -1, length: 0 };
Object.freeze(NO_MATCH);

export class Finder {
  _last = NO_MATCH;

  find(text, word) {
    const index = text.indexOf(word);
    this._last = index < 0 ? NO_MATCH : { index, length: word.length };
  }

  get found() {
    return this._last !== NO_MATCH;
  }
}
