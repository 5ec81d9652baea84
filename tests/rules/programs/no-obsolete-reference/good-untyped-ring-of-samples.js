function SampleRing(capacity) {
  this._data = new Float32Array(capacity);
  this._head = 0;
  this._size = 0;
}

SampleRing.prototype.push = function (sample) {
  this._data[(this._head + this._size++) % this._data.length] = sample;
};

SampleRing.prototype.shift = function () {
  var sample = this._data[this._head];
  this._head = (this._head + 1) % this._data.length;
  this._size--;
  return sample;
};

module.exports = SampleRing;
