const readline = require("node:readline");

exports.uniqueVisitors = function (log, done) {
  const visitors = new Set();
  readline // or-here
    .createInterface({ input: log, crlfDelay: Infinity }) // or-here
    .on("line", (line) => visitors.add(line.split(" ")[0])) // expect
    .on("close", () => done(visitors));
};
