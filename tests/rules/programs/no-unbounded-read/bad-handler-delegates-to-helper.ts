import { spawn } from "node:child_process";

export class TaskLog {
  private readonly entries: { at: number; text: string }[] = [];

  follow(command: string): void {
    const { stderr } = spawn(command, { stdio: ["ignore", "ignore", "pipe"] });
    stderr.on("data", (bytes: Buffer) => this.record(bytes.toString())); // or-here
  }

  private record(text: string): void { // or-here
    this.entries.push({ at: Date.now(), text }); // expect
  }

  dump(): string {
    return this.entries.map((entry) => entry.text).join("");
  }
}
