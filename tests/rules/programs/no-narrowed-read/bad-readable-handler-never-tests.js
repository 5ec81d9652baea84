const net = require("node:net");

module.exports = net.createServer((client) => {
  client.on("readable", () => { // or-here
    const command = client.read().toString().trim(); // expect
    client.write(`you said ${command}\n`);
  });
});
