const { createHmac } = require("node:crypto");
module.exports = function signature(secret) {
  return function (req, res, next) {
    req.rawBody = "";
    req.setEncoding("utf8");
    req.on("data", function (part) { // or-here
      req.rawBody += part; // expect
    });
    req.on("end", function () {
      req.digest = createHmac("sha256", secret).update(req.rawBody).digest("hex");
      next();
    });
  };
};
