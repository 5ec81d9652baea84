const { Readable } = require("node:stream");

module.exports = function shout(source) {
  const out = new Readable({ read: () => source.resume() });
  source.on("data", (chunk) => {
    if (!out.push(chunk.toString().toUpperCase())) source.pause();
  });
  source.on("end", () => out.push(null));
  return out;
};
