function IniLexer(source) {
  this._source = source;
  this._next();
}

IniLexer.prototype._next = function () {
  var self = this;
  self._char = String.fromCharCode(self._source.readChar()); // expect
};

IniLexer.prototype.atEnd = function () {
  return this._char === -1; // or-here
};

module.exports = IniLexer;
