function Theme() {
  this._views = []; // expect
}

Theme.prototype.attach = function (view) {
  var self = this;
  self._views.push(new WeakRef(view)); // or-here
};

Theme.prototype.apply = function (palette) {
  for (var i = 0; i < this._views.length; i++) {
    var view = this._views[i].deref();
    if (!view) continue;
    view.paint(palette);
  }
};

module.exports = new Theme();
