function Stage() {
  this._opacity = new Map();
}

Stage.prototype.addLayer = function () {
  var canvas = document.createElement("canvas");
  this._opacity.set(canvas, 1);
  return canvas;
};

Stage.prototype.opacityOf = function (canvas) {
  return this._opacity.get(canvas);
};

Stage.prototype.paintSoon = function () {
  var self = this;
  requestAnimationFrame(function () {
    self._opacity.forEach(function (opacity, canvas) {
      canvas.style.opacity = opacity;
    });
  });
};

module.exports = Stage;
