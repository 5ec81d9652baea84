import readline from "node:readline";
export function uniqueVisitors(socket, done) {
  const visitors = new Set();
  const lines = readline.createInterface({ input: socket });
  lines.on("line", (line) => { // or-here
    if (line.length === 0) return;
    const [visitor] = line.split(" ");
    visitors.add(visitor); // expect
  });
  lines.on("close", () => done(visitors));
}
