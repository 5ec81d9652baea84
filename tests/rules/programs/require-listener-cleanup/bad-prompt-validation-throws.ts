import type { Interface } from "node:readline/promises";

export async function askPort(rl: Interface, onInterrupt: () => void) {
  rl.on("SIGINT", onInterrupt); // expect
  const answer = await rl.question("Port: "); // or-here
  const port = Number(answer);
  if (!Number.isInteger(port)) {
    throw new RangeError(`not a port: ${answer}`); // or-here
  }
  rl.off("SIGINT", onInterrupt); // or-here
  return port;
}
