function Throttle(limit) {
  this.limit = limit;
  this._calls = [];
}

Throttle.prototype.allow = function (now) {
  var self = this;
  self._calls = self._calls.filter(function (at) {
    return now - at < 1000;
  });
  if (self._calls.length >= self.limit) return false;
  self._calls.push(now);
  return true;
};

module.exports = Throttle;
