function ChatLink(socket) {
  var self = this;
  this._partial = "";
  socket.on("data", function (text) { // or-here
    self._partial += text; // expect
    var lines = self._partial.split("\r\n");
    self._partial = lines.pop(); // or-here
    lines.forEach(function (line) {
      self.dispatch(line);
    });
  });
}

ChatLink.prototype.dispatch = function (line) {
  console.log(line);
};

module.exports = ChatLink;
