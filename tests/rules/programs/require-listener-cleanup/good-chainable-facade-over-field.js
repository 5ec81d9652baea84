function Channel(transport) {
  this._transport = transport;
}

Channel.prototype.on = function (name, listener) {
  this._transport.on("channel:" + name, listener);
  return this;
};

Channel.prototype.off = function (name, listener) {
  this._transport.removeListener("channel:" + name, listener);
  return this;
};

Channel.prototype.close = function () {
  this._transport.send("leave");
};

module.exports = Channel;
