function IdleClock(page) {
  var self = this;
  this._page = page;
  page.addEventListener(
    "keyup",
    (this._touch = function () {
      self.last = Date.now();
    }),
    false
  );
}

IdleClock.prototype.stop = function () {
  var page = this._page;
  var touch = this._touch;
  page.removeEventListener("keyup", touch);
};

module.exports = IdleClock;
