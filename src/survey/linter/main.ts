import { firstLineOf } from "../outcome.js";
import { FileLinter } from "./file-linter.js";
import type { Reply, Request } from "./messages.js";
import { programFor } from "./program.js";

let linter = new FileLinter();

async function answer(request: Request): Promise<Reply> {
  switch (request.kind) {
    case "open":
      linter = new FileLinter(programFor(request.tsconfig, request.files));
      return { kind: "done" };
    case "lint": {
      const outcome = await linter.lint(request.target, request.preset);
      return "reason" in outcome ? { kind: "skipped", skipped: outcome } : { kind: "linted", linted: outcome };
    }
    case "close":
      linter = new FileLinter();
      // Left alone, the collector lets finished projects pile up until the heap is full.
      globalThis.gc?.();
      return { kind: "done" };
  }
}

process.on("message", (request: Request) => {
  void answer(request)
    .catch((error: unknown): Reply => ({ kind: "error", message: firstLineOf(error) }))
    .then((reply) => process.send?.(reply));
});
