import type { Evidence, Fault, Leak, Repetition, WayOut } from "../analysis/obligations/index.js";
import { bodyAround, labelOf, lineOf, type File, type Node } from "../analysis/syntax/index.js";
import { nameOf } from "../analysis/values/index.js";

/** The parts of a leak's message, which are the same for every kind. */
export interface Phrases {
  /** On which way out it stays live. */
  readonly when: string;
  /** The evidence, as a clause that starts with its comma; empty where there is none. */
  readonly why: string;
  /** Where the release belongs. */
  readonly where: string;
}

/** One message for each fault: `stays` says what goes on, and `verb` how to end it. */
export function leakMessages(stays: string, verb: string): Record<Fault, string> {
  const message = `{{thing}} ${stays} {{when}}{{why}}. ${verb} it {{where}}.`;
  return {
    skipped: message,
    neverReleased: message,
    notTornDown: message,
    overwritten: message,
    tooLate: `{{thing}} ${stays} {{when}}{{why}}. Test after the wait whether the component is still there.`,
    mismatched: `{{thing}} ${stays}{{why}}. {{correction}}.`,
  };
}

export function phrasesFor(file: File, leak: Leak): Phrases {
  return {
    when: whenOf(file, leak),
    why: leak.evidence ? whyOf(file, leak, leak.evidence) : "",
    where: whereOf(file, leak),
  };
}

function cite(file: File, node: Node): string {
  return `\`${labelOf(file, node)}\` on line ${lineOf(node)}`;
}

function whenOf(file: File, { span, wayOut }: Leak): string {
  if (span.kind === "call" && span.cleanUp === "none") return "after this call's work ends";
  switch (wayOut.kind) {
    case "return":
      return wayOut.node ? `if line ${lineOf(wayOut.node)} returns` : "if the function runs to its end another way";
    case "throw":
      return `if ${failureAt(file, wayOut.node)}`;
    case "rejection": {
      const callback = wayOut.node.type === "CallExpression" ? wayOut.node.arguments[0] : undefined;
      return `if the promise before \`then\` on line ${lineOf(callback ?? wayOut.node)} rejects`;
    }
    case "ending":
      if (span.kind === "subject") return "after what it stands for has ended";
      return `when the ${span.kind === "promise" ? "promise settles" : "operation ends"} through ${cite(file, wayOut.node)}`;
    case "lost race":
      return wayOut.node.type === "NewExpression"
        ? "if its promise loses a race"
        : `if it loses the race on line ${lineOf(wayOut.node)}`;
    case "teardown":
      if (span.kind === "component" && span.component.teardown) return `after ${span.component.teardownName}`;
      return span.kind === "component" && span.component.kind === "mounted"
        ? "after the component is gone"
        : "after its owner is dropped";
    case "early teardown":
      return `if the component ends during the wait on line ${String(wayOut.node.loc.end.line)}`;
    case "overwrite":
      return overwriteAt(wayOut);
    case "next round":
      return "after this run";
  }
}

function failureAt(file: File, cause: Node): string {
  if (cause.type === "ThrowStatement") return `line ${lineOf(cause)} throws`;
  if (cause.type === "YieldExpression") return `the caller stops at the \`yield\` on line ${lineOf(cause)}`;
  return `${cite(file, cause)} ${cause.type === "AwaitExpression" ? "rejects" : "throws"}`;
}

function overwriteAt({ node, repetition, wait }: Extract<WayOut, { kind: "overwrite" }>): string {
  if (wait) return `with its handle lost if a second call overlaps the wait on line ${lineOf(wait)}`;
  return repetition ? "when this line replaces its only handle" : `when line ${lineOf(node)} replaces its only handle`;
}

function whyOf(file: File, { wayOut }: Leak, evidence: Evidence): string {
  switch (evidence.kind) {
    case "repeats":
      return `, and ${repeaterOf(evidence.repetition)} adds another`;
    case "attempt":
      return `, since ${cite(file, evidence.node)} does not release it`;
    case "subject ends":
      return `, at ${cite(file, evidence.node)}`;
    case "ignored clean-up":
      return `, since the returned clean-up on line ${lineOf(evidence.node)} is never called`;
    case "sibling released":
      return `, although line ${lineOf(evidence.node)} releases one like it`;
    case "released elsewhere":
      if (wayOut.kind === "early teardown")
        return `, since the release on line ${lineOf(evidence.node)} has then run already`;
      return `, although line ${lineOf(evidence.node)} releases it on another path`;
  }
}

function repeaterOf({ kind, name, node }: Repetition): string {
  switch (kind) {
    case "loop":
      return `each round of the loop on line ${lineOf(node)}`;
    case "event":
      return `each run of the handler on line ${lineOf(node)}`;
    case "update":
      return name ? `each run of \`${name}\`` : "each update";
    case "call":
      return name ? `each call of \`${name}\`` : "each call";
    case "signal":
      return "each call with the same signal";
    case "mount":
    case "instance":
      return `each ${kind}`;
  }
}

function whereOf(file: File, { acquisition, span, wayOut }: Leak): string {
  switch (span.kind) {
    case "call":
      if (span.cleanUp === "returned") return "on that path too";
      return span.cleanUp === "chained" ? "in the promise's `finally`" : "in a `finally` block";
    case "promise":
    case "operation":
      return "on every way out";
    case "race":
      return "when the race ends";
    case "subject":
      return "there";
    case "component":
      // A constructor does not run again when an element is moved, and its teardown does.
      if (
        span.component.teardownName.includes("disconnectedCallback") &&
        nameOf(file, bodyAround(acquisition.node)) === "constructor"
      )
        return "in `disconnectedCallback`, and move this line to `connectedCallback`";
      return span.component.teardown ? "there" : `in ${span.component.teardownName}`;
    case "handle":
      return wayOut.kind === "overwrite" && wayOut.wait ? "after the wait, just before the new one is stored" : "first";
    case "round":
      return "before the next run";
  }
}
