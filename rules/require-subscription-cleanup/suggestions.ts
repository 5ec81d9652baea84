import type { Leak } from "../../src/analysis/obligations/index.js";
import type { File } from "../../src/analysis/syntax/index.js";
import type { Suggestion } from "../../src/edits.js";
import { releaseOfHandle, SUGGESTION_MESSAGES, tryFinally } from "../../src/leaks/index.js";
import type { Subscription } from "./subscriptions.js";

export function suggestionsFor(file: File, leak: Leak<Subscription>): Suggestion<keyof typeof SUGGESTION_MESSAGES>[] {
  const { closer } = leak.acquisition;
  if (closer === undefined) return tryFinally(file, leak);
  // A bare function often splices at `indexOf`, so that a second call takes out someone else's callback.
  const release = { codeFor: (handle: string) => `${handle}?.${closer}()`, isRepeatable: closer !== "" };
  return [...tryFinally(file, leak), ...releaseOfHandle(file, leak, release)];
}
