import type { Preset } from "../options.js";
import type { Linted, Skipped, Target } from "../outcome.js";

/** Between `open` and `close`, the files of that project are linted with its types. */
export type Request =
  | { readonly kind: "open"; readonly tsconfig: string; readonly files: readonly string[] }
  | { readonly kind: "lint"; readonly target: Target; readonly preset: Preset }
  | { readonly kind: "close" };

export type Reply =
  | { readonly kind: "done" }
  | { readonly kind: "linted"; readonly linted: Linted }
  | { readonly kind: "skipped"; readonly skipped: Skipped }
  | { readonly kind: "error"; readonly message: string }
  | { readonly kind: "outOfMemory" };
