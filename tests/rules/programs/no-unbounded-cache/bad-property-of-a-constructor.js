function Selector(text) {
  this.steps = text.trim().split(/\s+/);
}

Selector._cache = {}; // expect

Selector.parse = function (text) {
  if (!Selector._cache.hasOwnProperty(text)) {
    Selector._cache[text] = new Selector(text); // or-here
  }
  return Selector._cache[text];
};

module.exports = Selector;
