function Deduper(keyOf) {
  this.keyOf = keyOf;
  this._seen = null; // expect
}

Deduper.prototype.unique = function (rows) {
  var self = this;
  self._seen = {}; // or-here
  return rows.filter(function (row) {
    var key = self.keyOf(row);
    if (self._seen[key]) return false;
    self._seen[key] = true;
    return true;
  });
};

module.exports = Deduper;
