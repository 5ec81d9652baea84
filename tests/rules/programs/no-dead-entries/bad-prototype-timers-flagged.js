function Clock() {
  this._timers = []; // or-here
}

Clock.prototype.every = function (frames, callback) {
  return this._timers.push({ frames: frames, callback: callback, cancelled: false }) - 1; // or-here
};

Clock.prototype.cancel = function (handle) {
  var self = this;
  self._timers[handle].cancelled = true; // expect
};

Clock.prototype.tick = function (frame) {
  this._timers.forEach(function (timer) {
    if (!timer.cancelled && frame % timer.frames === 0) timer.callback();
  });
};

module.exports = Clock;
