const fs = require("node:fs");

exports.inlineAsset = function (path, done) {
  fs.stat(path, (error, info) => {
    if (error) return done(error);
    if (info.size > 16 * 1024) return done(null, null);
    let encoded = "";
    fs.createReadStream(path, "base64")
      .on("data", (text) => (encoded += text))
      .on("error", done)
      .on("end", () => done(null, encoded));
  });
};
