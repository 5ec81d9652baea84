import type { Rule } from "../src/create-rule.js";
import noAmbiguousOverloads from "./no-ambiguous-overloads/rule.js";
import noDeadEntries from "./no-dead-entries/rule.js";
import noExposedBuffer from "./no-exposed-buffer/rule.js";
import noIncompleteDrain from "./no-incomplete-drain/rule.js";
import noMutableSentinel from "./no-mutable-sentinel/rule.js";
import noNarrowedRead from "./no-narrowed-read/rule.js";
import noNullRemovalMarker from "./no-null-removal-marker/rule.js";
import noObsoleteReference from "./no-obsolete-reference/rule.js";
import noReferenceEquality from "./no-reference-equality/rule.js";
import noUnboundedCache from "./no-unbounded-cache/rule.js";
import noUnboundedRead from "./no-unbounded-read/rule.js";
import noUnprunedWeakRefs from "./no-unpruned-weak-refs/rule.js";
import preferLocalOverField from "./prefer-local-over-field/rule.js";
import preferWeakCollection from "./prefer-weak-collection/rule.js";
import requireEntryRemoval from "./require-entry-removal/rule.js";
import requireListenerCleanup from "./require-listener-cleanup/rule.js";
import requireResourceRelease from "./require-resource-release/rule.js";
import requireSubscriptionCleanup from "./require-subscription-cleanup/rule.js";
import requireTimerCleanup from "./require-timer-cleanup/rule.js";

export const rules: Record<string, Rule> = {
  "no-ambiguous-overloads": noAmbiguousOverloads,
  "no-dead-entries": noDeadEntries,
  "no-exposed-buffer": noExposedBuffer,
  "no-incomplete-drain": noIncompleteDrain,
  "no-mutable-sentinel": noMutableSentinel,
  "no-narrowed-read": noNarrowedRead,
  "no-null-removal-marker": noNullRemovalMarker,
  "no-obsolete-reference": noObsoleteReference,
  "no-reference-equality": noReferenceEquality,
  "no-unbounded-cache": noUnboundedCache,
  "no-unbounded-read": noUnboundedRead,
  "no-unpruned-weak-refs": noUnprunedWeakRefs,
  "prefer-local-over-field": preferLocalOverField,
  "prefer-weak-collection": preferWeakCollection,
  "require-entry-removal": requireEntryRemoval,
  "require-listener-cleanup": requireListenerCleanup,
  "require-resource-release": requireResourceRelease,
  "require-subscription-cleanup": requireSubscriptionCleanup,
  "require-timer-cleanup": requireTimerCleanup,
};
