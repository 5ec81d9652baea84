const https = require("node:https");

module.exports = function getFeed(url, callback) {
  https.get(url, (res) => {
    let xml = "";
    res.on("data", (text) => (xml += text)); // expect
    res.on("end", () => {
      if (xml.length > 2e6) return callback(new Error("feed too large"));
      callback(null, xml);
    });
  }).on("error", callback);
};
