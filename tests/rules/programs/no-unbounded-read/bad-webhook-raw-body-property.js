module.exports = function rawBody(req, res, next) {
  req.rawBody = "";
  req.addListener("data", function (piece) { // or-here
    req.rawBody += piece; // expect
  });
  req.addListener("end", next);
};
