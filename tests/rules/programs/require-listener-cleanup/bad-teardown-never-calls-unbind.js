function Tooltip(anchor) {
  var self = this;
  this.node = anchor.appendChild(document.createElement("div"));
  this._onScroll = function () {
    self.node.hidden = true;
  };
  window.addEventListener("scroll", this._onScroll); // expect
}

Tooltip.prototype = {
  constructor: Tooltip,
  show: function (text) {
    this.node.textContent = text;
    this.node.hidden = false;
  },
  destroy: function () { // or-here
    this.node.remove();
    this._onScroll = null; // or-here
  },
};

module.exports = Tooltip;
