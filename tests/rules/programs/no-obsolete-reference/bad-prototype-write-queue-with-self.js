function WriteQueue(socket) {
  this._socket = socket;
  this._items = [];
  this._head = 0;
  this._tail = 0;
}

WriteQueue.prototype.push = function (chunk, callback) {
  this._items[this._tail++] = { chunk: chunk, callback: callback };
};

WriteQueue.prototype.shift = function () { // or-here
  var self = this;
  if (self._head === self._tail) return;
  var item = self._items[self._head]; // or-here
  self._head++; // expect
  self._socket.write(item.chunk, item.callback);
};

module.exports = WriteQueue;
