import { spawn } from "node:child_process";
export function watchReady(command: string, ready: () => void): void {
  const server = spawn(command);
  server.stdout.on("readable", () => {
    const output = server.stdout.read(); // or-here
    const banner = output.toString("utf8"); // expect
    if (banner.includes("listening")) {
      ready();
    }
  });
}
