const NO_META = {}; // expect

function Message(body) {
  this.body = body;
  this._meta = NO_META; // or-here
}

Message.prototype.annotate = function (extra) {
  var self = this;
  Object.assign(self._meta, extra); // or-here
  return self;
};

Message.prototype.toJSON = function () {
  return this._meta === NO_META ? { body: this.body } : { body: this.body, meta: this._meta };
};

module.exports = Message;
