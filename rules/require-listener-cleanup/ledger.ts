import type { Registration } from "../../src/analysis/obligations/index.js";
import {
  append,
  contains,
  factsAt,
  factsOf,
  functionTaking,
  groupBy,
  isEquality,
  isFunction,
  isLoop,
  lastName,
  missingIn,
  sliceWithin,
  textOf,
  type Condition,
  type File,
  type Node,
} from "../../src/analysis/syntax/index.js";
import {
  aliasesOf,
  calleeOf,
  constantOf,
  elementSource,
  functionOf,
  isAtOrBelow,
  isSamePlace,
  originsOf,
  placeOf,
  readsIn,
  regionsRunBy,
  runsInPlace,
  type Place,
} from "../../src/analysis/values/index.js";
import { compare, compareTargets, isKnownListener, mayUndo, targetPlaceOf } from "./matching.js";
import { endsTarget } from "./targets.js";

/** An added listener, with the removals that may be its own. */
export interface Subscription {
  readonly addition: Registration;
  readonly removals: readonly Registration[];
}

/** Pairing stops for a listener with more candidates than this, which keeps it linear. */
const MAX_CANDIDATES = 200;

/** The file's additions and removals, indexed so that each is compared with few of the others. */
export class Ledger {
  readonly additions: Registration[];
  readonly removals: Registration[];
  readonly calls: ReadonlyMap<Node, Registration>;
  private readonly byAlias = new Map<Place | Node, Registration[]>();
  private readonly byTarget: Map<Place, Registration[]>;
  private readonly unknown: Registration[] = [];

  constructor(
    private readonly file: File,
    registrations: readonly Registration[],
  ) {
    this.additions = registrations.filter(({ adds }) => adds);
    this.removals = registrations.filter(({ adds }) => !adds);
    this.calls = new Map(registrations.map((one) => [one.call, one]));
    this.byTarget = groupBy(registrations, (one) => targetPlaceOf(file, one));
    if (this.removals.length === 0) return;
    for (const registration of registrations) {
      const { listener } = registration;
      if (!listener || !isKnownListener(file, listener)) this.unknown.push(registration);
      for (const alias of listener ? aliasesOf(file, listener) : []) append(this.byAlias, alias, registration);
    }
  }

  /** The first calls on one target. */
  on(target: Place | undefined): Registration[] {
    return (target && this.byTarget.get(target)?.slice(0, MAX_CANDIDATES)) ?? [];
  }

  additionsWithin(region: Node): Registration[] {
    return sliceWithin(this.additions, region, ({ call }) => call);
  }

  removalsWithin(region: Node): Registration[] {
    return sliceWithin(this.removals, region, ({ call }) => call);
  }

  /** The calls of the opposite kind that may pair with `one`; absent when there are too many to compare. */
  partnersOf(one: Registration): Registration[] | undefined {
    const lists =
      one.listener && isKnownListener(this.file, one.listener)
        ? [this.unknown, ...[...aliasesOf(this.file, one.listener)].map((alias) => this.byAlias.get(alias) ?? [])]
        : [one.adds ? this.removals : this.additions];
    if (lists.some((list) => list.length > MAX_CANDIDATES)) return undefined;
    const opposites = [...new Set(lists.flat())].filter(({ adds }) => adds !== one.adds);
    const own = opposites.filter((other) => isMeantAsPair(this.file, one, other));
    return (own.length > 0 ? own : opposites).filter((other) =>
      one.adds ? mayUndo(this.file, one, other) : mayUndo(this.file, other, one),
    );
  }
}

/** Two calls that name one target and one unknown listener belong together, whatever other calls might match. */
function isMeantAsPair(file: File, one: Registration, other: Registration): boolean {
  const listener = one.listener && placeOf(file, one.listener);
  return (
    listener !== undefined &&
    other.listener !== undefined &&
    placeOf(file, other.listener) === listener &&
    !isKnownListener(file, other.listener) &&
    compareTargets(file, one, other) === "same" &&
    (functionTaking(listener.variable) !== undefined || compare(file, one, other).event === "same")
  );
}

/** A test for the steps that remove a listener: the removal, or a call or loop that leads to it. */
export function removalTest(file: File, { addition, removals }: Subscription): (node: Node) => boolean {
  return (node) => {
    if (node.type === "CallExpression" && lastName(node.callee) !== "bind") {
      const inPlace = node.arguments.filter((argument) => isFunction(argument) && runsInPlace(argument));
      const callee = calleeOf(file, node);
      const isRemoval = removals.some(({ call }) => call === node) || endsTarget(file, node, addition);
      return (
        isRemoval ||
        [...inPlace, ...(callee ? [callee] : [])].some((body) => removesIn(file, body, removals)) ||
        (!callee && leadsToRemoval(file, node.callee, removals))
      );
    }
    return isLoop(node) && !contains(node, addition.call) && removesIn(file, node, removals);
  };
}

/** Whether running `region` can reach one of `removals`. */
export function removesIn(file: File, region: Node, removals: readonly Registration[]): boolean {
  return (
    removals.length > 0 && regionsRunBy(file, region).some((one) => removals.some(({ call }) => contains(one, call)))
  );
}

/** Whether `value` is, or holds, a function that removes the listener. */
export function leadsToRemoval(file: File, value: Node, removals: readonly Registration[]): boolean {
  if (removals.length === 0) return false;
  const holders = [value, ...readsIn(file, value), ...originsOf(file, elementSource(file, value) ?? value)];
  return holders.some((holder) => removesIn(file, functionOf(file, holder) ?? holder, removals));
}

/** A test for branches that the listener's own existence rules out, such as the `else` of `if (signal)`. */
export function impossibleBranchTest(file: File, { addition }: Subscription): (condition: Condition) => boolean {
  const facts = factsAt(addition.call);
  const present = [addition.target, addition.listener].flatMap((node) => (node && placeOf(file, node)) ?? []);
  return (condition) =>
    factsOf(condition).some((fact) => {
      const missing = placeOf(file, missingIn(fact) ?? addition.call);
      if (missing && present.some((place) => isAtOrBelow(place, missing))) return true;
      return facts.some((known) => contradict(file, known, fact));
    });
}

/** Whether two facts cannot both hold: one test with two outcomes, or one place equal to two constants. */
function contradict(file: File, first: Condition, second: Condition): boolean {
  if (textOf(file, first.test) === textOf(file, second.test)) return first.holds !== second.holds;
  const [one, other] = [first, second].map(({ test, holds }) => {
    if (!isEquality(test) || test.operator.startsWith("=") !== holds) return undefined;
    const [subject, constant] =
      constantOf(file, test.left) === undefined ? [test.left, test.right] : [test.right, test.left];
    return constantOf(file, constant) === undefined ? undefined : { subject, value: constantOf(file, constant) };
  });
  return !!one && !!other && isSamePlace(file, one.subject, other.subject) && one.value !== other.value;
}
