const fs = require("node:fs");
exports.readTag = function (path, offset, callback) {
  const parts = [];
  const range = fs.createReadStream(path, { start: offset, end: offset + 127 });
  range.on("data", (part) => parts.push(part));
  range.on("error", callback);
  range.on("end", () => {
    callback(null, Buffer.concat(parts).toString("latin1"));
  });
};
