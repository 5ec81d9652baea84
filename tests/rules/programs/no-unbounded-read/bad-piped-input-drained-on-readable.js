function Prompt(input) {
  this._input = input;
  this._text = "";
}
Prompt.prototype.slurp = function (callback) {
  var self = this;
  self._input.setEncoding("utf8");
  self._input.on("readable", function () { // or-here
    for (var s = self._input.read(); s !== null; s = self._input.read()) { // or-here
      self._text = self._text.concat(s); // expect
    }
  });
  self._input.on("end", function () { callback(self._text); });
};
module.exports = Prompt;
