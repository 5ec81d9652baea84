const NO_ATTRS = {};

function Tag(name) {
  this.name = name;
  this._attrs = NO_ATTRS;
}

Tag.prototype._ensureOwnAttrs = function () {
  if (this._attrs === NO_ATTRS) this._attrs = {};
};

Tag.prototype.set = function (name, value) {
  this._ensureOwnAttrs();
  this._attrs[name] = value;
};

module.exports = Tag;
