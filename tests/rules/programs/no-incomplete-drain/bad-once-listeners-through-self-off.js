function Bus() {
  this._handlers = [];
}

Bus.prototype.once = function (fn) {
  this._handlers.push({ fn: fn, once: true });
};

Bus.prototype.off = function (handler) {
  var at = this._handlers.indexOf(handler);
  if (at >= 0) this._handlers.splice(at, 1); // or-here
};

Bus.prototype.fire = function (payload) {
  var self = this;
  self._handlers.forEach(function (handler) { // or-here
    handler.fn(payload);
    if (handler.once) self.off(handler); // expect
  });
};

module.exports = Bus;
