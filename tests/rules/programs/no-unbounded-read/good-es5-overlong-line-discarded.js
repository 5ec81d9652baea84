function GpsPort(port, sentence) {
  var self = this;
  this._carry = "";
  port.on("data", function (text) {
    self._carry += text;
    var lines = self._carry.split("\n");
    self._carry = lines.pop();
    if (self._carry.length > 1024) self._carry = "";
    lines.forEach(sentence);
  });
}

module.exports = GpsPort;
