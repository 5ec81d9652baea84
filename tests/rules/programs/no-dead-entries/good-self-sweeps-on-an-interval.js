function Sessions() {
  var self = this;
  this._list = [];
  setInterval(function () {
    self._list = self._list.filter(function (session) {
      return !session.closed;
    });
  }, 30000);
}

Sessions.prototype.open = function (user) {
  this._list.push({ user: user, closed: false });
};

Sessions.prototype.logOut = function (user) {
  this._list.forEach(function (session) {
    if (session.user === user) session.closed = true;
  });
};

module.exports = Sessions;
