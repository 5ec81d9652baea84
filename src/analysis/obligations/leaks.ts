import { groupBy, type File, type Node } from "../syntax/index.js";
import { hostOf } from "../values/index.js";
import { isHandedOver, isReleasedOn } from "./discharge.js";
import { evidenceFor, type Company } from "./evidence.js";
import { holderEndsToo } from "./holder-ends.js";
import { isMinor } from "./minor.js";
import type { Acquisition, Fault, Leak, Span, WayOut } from "./model.js";
import { isRunBy } from "./releases.js";
import { spansOf } from "./spans.js";
import { waysOutOf } from "./ways-out.js";

export interface LeakOptions {
  /** Report a leak also where nothing shows that it matters. */
  reportUnproven: boolean;
  /** Count a leak of a kind that is mostly harmless as unproven. */
  ignoreMinor: boolean;
}

/** An acquisition is compared with this many others of its function, and of its component. */
const MAX_SIBLINGS = 50;

/** At most one leak for each of a file's acquisitions of one kind. */
export function* leaksOf<Kind extends Acquisition>(
  file: File,
  acquisitions: readonly Kind[],
  { reportUnproven, ignoreMinor }: LeakOptions,
): Iterable<Leak<Kind>> {
  const byHost = groupBy(acquisitions, ({ node }) => hostOf(node));
  const releasedBy = teardownReleases(file, acquisitions);
  const waits = new Set<Node>();
  for (const acquisition of acquisitions) {
    const siblings = byHost.get(hostOf(acquisition.node))?.slice(0, MAX_SIBLINGS) ?? [];
    let best: Leak<Kind> | undefined;
    for (const leak of waysToLeak(file, acquisition, { siblings, releasedBy })) {
      const matters = leak.evidence !== undefined && !(ignoreMinor && isMinor(file, leak));
      if (matters || (reportUnproven && !best)) best = leak;
      if (matters) break;
    }
    // All that follows one wait is mended by one test.
    const wait = best?.wayOut.kind === "early teardown" ? best.wayOut.node : undefined;
    if (best && !(wait && waits.has(wait))) yield best;
    if (wait) waits.add(wait);
  }
}

function* waysToLeak<Kind extends Acquisition>(file: File, acquisition: Kind, company: Company): Iterable<Leak<Kind>> {
  const { attempt, releases } = acquisition;
  if (attempt && releases.length === 0) {
    const span = { kind: "subject", endings: [attempt] } as const;
    yield {
      acquisition,
      fault: "mismatched",
      span,
      wayOut: { kind: "ending", node: attempt },
      evidence: { kind: "attempt", node: attempt },
    };
  }
  for (const span of spansOf(file, acquisition, company.siblings)) {
    if (isHandedOver(file, acquisition, span) || holderEndsToo(file, acquisition, span, company.siblings)) continue;
    for (const wayOut of waysOutOf(file, acquisition, span)) {
      if (isReleasedOn(file, acquisition, span, wayOut)) continue;
      const evidence = evidenceFor(file, acquisition, span, wayOut, company);
      yield { acquisition, fault: faultOf(acquisition, span, wayOut), span, wayOut, evidence };
    }
  }
}

function faultOf({ releases, precedent }: Acquisition, span: Span, wayOut: WayOut): Fault {
  if (wayOut.kind === "overwrite") return "overwritten";
  if (wayOut.kind === "early teardown") return "tooLate";
  if (span.kind === "component") return "notTornDown";
  return releases.length > 0 || precedent ? "skipped" : "neverReleased";
}

function teardownReleases(file: File, acquisitions: readonly Acquisition[]): Company["releasedBy"] {
  const released = acquisitions.flatMap(({ holder, releases, certainReleases = releases }) =>
    certainReleases.map((release) => ({ holder, release })),
  );
  const known = new WeakMap<Node, typeof released>();
  return ({ teardown, scope, cleanUps }) => {
    const key = teardown ?? scope;
    const runs = (release: Node): boolean =>
      (teardown ? [teardown] : cleanUps.slice(0, MAX_SIBLINGS)).some((one) => isRunBy(file, one, release));
    if (!known.has(key)) known.set(key, released.filter(({ release }) => runs(release)).slice(0, MAX_SIBLINGS));
    return known.get(key) ?? [];
  };
}
