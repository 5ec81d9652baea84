"use strict";

function Presence(hub) {
  var self = this;
  this._hub = hub;
  this._online = 0;
  hub.on("joined", function (user) { // or-here
    self._joined(user);
  });
}

Presence.prototype._joined = function () {
  this._online++;
};

Presence.prototype.destroy = function () { // or-here
  this._hub.removeListener("joined", this._joined); // expect
};

module.exports = Presence;
