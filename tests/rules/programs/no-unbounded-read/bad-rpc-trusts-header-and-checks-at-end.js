const http = require("node:http");
const LIMIT = 65536;
exports.rpcServer = (dispatch) =>
  http.createServer((req, res) => {
    if (parseInt(req.headers["content-length"] || "0", 10) > LIMIT) {
      return res.writeHead(413).end();
    }
    const received = [];
    req.addListener("data", (buf) => { // or-here
      received.push(buf); // expect
    });
    req.addListener("end", () => {
      const payload = Buffer.concat(received);
      if (payload.length > LIMIT) return res.writeHead(413).end();
      res.end(dispatch(payload));
    });
  });
