function Printer(spooler) {
  this._spooler = spooler;
}

Printer.prototype.print = function (page) {
  var self = this;
  return new Promise(function (resolve, reject) { // or-here
    self._spooler.once("printed", resolve).once("jammed", reject); // expect
    self._spooler.submit(page);
  });
};

module.exports = Printer;
