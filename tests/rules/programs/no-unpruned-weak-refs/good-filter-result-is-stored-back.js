function Model() {
  this._views = [];
}

Model.prototype.bind = function (view) {
  this._views.push(new WeakRef(view));
};

Model.prototype.changed = function () {
  var self = this;
  self._views = self._views.filter(function (ref) {
    var view = ref.deref();
    if (view) view.render(self);
    return view !== undefined;
  });
};

module.exports = Model;
