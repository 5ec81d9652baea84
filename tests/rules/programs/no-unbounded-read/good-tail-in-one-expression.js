function Supervisor(child) {
  var self = this;
  this.lastWords = "";
  child.stderr.on("data", function (text) {
    self.lastWords = (self.lastWords + text).slice(-2000);
  });
}

module.exports = Supervisor;
