import { fork, type ChildProcess } from "node:child_process";
import type { Reply, Request } from "./linter/messages.js";

/** What a dying process says comes last, and fits in this many characters. */
const KEPT_ERROR_OUTPUT = 65_536;

/**
 * Lints in a second process, whose heap has a limit. Nothing tells beforehand what a project's types will cost, and no
 * process survives running out of memory. After a death, the next request starts a new process, with no project open.
 */
export class LinterProcess {
  readonly #script: URL;
  readonly #maxMemory: number;
  #child: ChildProcess | undefined;
  #answer: ((reply: Reply) => void) | undefined;

  constructor(script: URL, maxMemory: number) {
    this.#script = script;
    this.#maxMemory = maxMemory;
  }

  /** One request at a time. */
  ask(request: Request): Promise<Reply> {
    return new Promise((resolve) => {
      this.#answer = resolve;
      this.#child ??= this.#start();
      // A request that cannot be sent is answered when the process closes.
      this.#child.send(request, () => undefined);
    });
  }

  stop(): void {
    this.#child?.kill();
  }

  #start(): ChildProcess {
    const child = fork(this.#script, {
      execArgv: [`--max-old-space-size=${String(this.#maxMemory)}`, "--expose-gc"],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let errorOutput = "";
    child.stderr?.on("data", (chunk) => (errorOutput = (errorOutput + String(chunk)).slice(-KEPT_ERROR_OUTPUT)));
    child.on("message", (reply: Reply) => this.#answer?.(reply));
    child.on("close", (code, signal) => {
      this.#child = undefined;
      // The system ends a process with SIGKILL when the machine has less memory than the limit.
      const outOfMemory = signal === "SIGKILL" || errorOutput.includes("out of memory");
      const cause = /^\w*Error\b.*/m.exec(errorOutput)?.[0] ?? `ended with ${String(signal ?? code)}`;
      this.#answer?.(outOfMemory ? { kind: "outOfMemory" } : { kind: "error", message: cause });
    });
    return child;
  }
}
