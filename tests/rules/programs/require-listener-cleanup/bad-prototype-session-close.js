export function Session(broker, socket) {
  this._broker = broker;
  this._socket = socket;
  this._forward = (packet) => socket.write(packet);
  broker.on("publish", this._forward); // expect
}

Session.prototype.close = function () { // or-here
  this._socket.end();
  this._socket = null;
};
