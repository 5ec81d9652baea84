import { spawn } from "node:child_process";
const KEEP = 8192;
export class Worker {
  #lastOutput = "";
  start(command: string): void {
    const child = spawn(command);
    child.stderr.on("data", (text) => {
      this.#lastOutput += text;
      this.#lastOutput = this.#lastOutput.slice(-KEEP);
    });
  }
  report(): string { return this.#lastOutput; }
}
