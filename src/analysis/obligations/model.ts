import type { PromiseScope } from "../flow/index.js";
import type { FunctionNode, Node } from "../syntax/index.js";
import type { Place } from "../values/index.js";

/** Where the way to release something is kept. */
export interface Handle {
  readonly place: Place;
  /** The assignment or declaration that puts it there. */
  readonly store: Node;
}

/** Something made live that must be released. This is all that differs between the kinds of leak. */
export interface Acquisition {
  /** The expression that makes it live. */
  readonly node: Node;
  /** What keeps it live and takes it along when it ends: a target or a source. Absent where the platform holds it. */
  readonly holder?: Node | undefined;
  /** What it calls while it is live. */
  readonly callback?: Node | undefined;
  readonly handle?: Handle | undefined;
  /** The expressions that may release it. */
  readonly releases: readonly Node[];
  /** Those of them that are surely meant for it, where some may be for another. */
  readonly certainReleases?: readonly Node[];
  /** The expressions that hand it to an owner. */
  readonly transfers?: readonly Node[];
  /** An expression that is meant to release it, and cannot. */
  readonly attempt?: Node | undefined;
  /** Where the file releases things like it, outside any span of this one. */
  readonly precedent?: Node | undefined;
  /** The places where the thing that it stands for is seen to end. */
  readonly subjectEnds?: readonly Node[] | undefined;
  /** How long it stays if nothing releases it. */
  readonly lasts: "for good" | "until its event" | "a while" | "briefly";
  /** Whether such a thing is, by its nature, for the work at hand or for whatever outlasts that. */
  readonly purpose: "work" | "set-up" | "either";
  /** Whether it goes on doing work unasked, as an interval does. */
  readonly runsByItself?: boolean;
  /** Whether its framework releases it with its component, though not with one run of an effect. */
  readonly endsWithComponent?: boolean;
  /** Whether acquiring it a second time changes nothing, as when the DOM is given the same listener. */
  readonly isIdempotent?: boolean;
  /** Whether only a convention says that it must be released, so that no evidence makes a leak of it proven. */
  readonly isPresumed?: boolean;
  /** Whether a leak of it does no harm that anyone would notice. */
  readonly isMinor?: (leak: Leak) => boolean;
  /** Whether it is over by the time that the function passed at `site` runs. */
  readonly isSpentBy?: (site: Node) => boolean;
}

/** Something with a start and a teardown: a framework's component, a run of an effect, or a disposable object. */
export interface Component {
  /** `mounted` by a framework; `disposable` by its own word; or only `commanded` to stop, and living on. */
  readonly kind: "mounted" | "disposable" | "commanded";
  /** All of its code. */
  readonly scope: Node;
  /** All that runs when it ends. */
  readonly cleanUps: readonly Node[];
  /** Clean-ups that it returns to a framework which never calls them. */
  readonly ignoredCleanUps: readonly Node[];
  /** The function in which a release belongs, if there is one. */
  readonly teardown: FunctionNode | undefined;
  /** That function in words, or the one to write. */
  readonly teardownName: string;
  /** Whether it may be started again after its teardown, without being built again. */
  readonly resumes: boolean;
  /** Whether there are signs that the program makes only one. */
  readonly isSingle: boolean;
  /** Whether its name or its decorator says that it is part of an application's frame, which is seldom mounted again. */
  readonly isFrame?: boolean;
}

/** How a component comes to run some code. */
export interface Membership {
  readonly component: Component;
  /** The hook, constructor or other start that leads to the code; absent when only an event or a caller does. */
  readonly start: Node | undefined;
  /** The code, and then each call or callback on the way up to that start. */
  readonly route: readonly Node[];
}

/** Why some code runs more than once. */
export interface Repetition {
  readonly kind: "loop" | "event" | "update" | "call" | "signal" | "mount" | "instance";
  /** The loop, handler, hook or function. */
  readonly node: Node;
  readonly name: string;
}

/** What an acquisition serves. */
export type Span =
  /** `cleanUp` says where it is released when all goes well. */
  | {
      readonly kind: "call";
      readonly body: FunctionNode;
      readonly cleanUp: "inline" | "returned" | "chained" | "elsewhere" | "none";
    }
  | ({ readonly kind: "promise" } & PromiseScope)
  /** Work that ends by calling back. `endings` are the expressions that finish it. */
  | { readonly kind: "operation"; readonly body: FunctionNode; readonly endings: readonly Node[] }
  /** `race` is the `Promise.race`, or a promise that can only reject, and so is made to be entered in one. */
  | { readonly kind: "race"; readonly race: Node }
  /** The life of what an entry stands for. */
  | { readonly kind: "subject"; readonly endings: readonly Node[] }
  /** The time for which a variable or field holds the handle. */
  | { readonly kind: "handle"; readonly handle: Handle }
  | ({ readonly kind: "component" } & Membership)
  /** One run of a handler, watcher or render, which the next run replaces. */
  | { readonly kind: "round"; readonly repetition: Repetition };

/** One way in which a span ends. */
export type WayOut =
  /** `node` is absent where the function runs off its end. */
  | { readonly kind: "return"; readonly node: Node | undefined }
  | { readonly kind: "throw" | "rejection" | "ending" | "lost race" | "next round"; readonly node: Node }
  | { readonly kind: "teardown" }
  /** The teardown comes during the wait at `node`, before the acquisition. */
  | { readonly kind: "early teardown"; readonly node: Node }
  /** `node` replaces the handle: straight on, on a `repetition`, or in a call that overlaps the `wait`. */
  | {
      readonly kind: "overwrite";
      readonly node: Node;
      readonly repetition?: Repetition;
      readonly wait?: Node;
      /** Whether it is released in ordinary use too, so that acquiring and releasing may well take turns. */
      readonly takesTurns?: boolean;
    };

/** Why a leak matters: the code disagrees with itself, or the span repeats. */
export type Evidence =
  | {
      readonly kind: "released elsewhere" | "sibling released" | "subject ends" | "attempt" | "ignored clean-up";
      readonly node: Node;
    }
  | { readonly kind: "repeats"; readonly repetition: Repetition };

export type Fault = "skipped" | "neverReleased" | "notTornDown" | "overwritten" | "tooLate" | "mismatched";

export interface Leak<Kind extends Acquisition = Acquisition> {
  readonly acquisition: Kind;
  readonly fault: Fault;
  readonly span: Span;
  readonly wayOut: WayOut;
  /** Absent for a leak that is only reported on request. */
  readonly evidence: Evidence | undefined;
}
