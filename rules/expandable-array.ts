/** Marks a slot whose element was removed. The slot stays taken, so null only ever means "free". */
const REMOVED: unique symbol = Symbol("removed");

/** Past this index an array stores a plain property, and its `length` no longer follows. */
export const MAX_INDEX = 2 ** 32 - 2;

/**
 * An array that grows to hold any index. A slot is free, holds an element, or is removed.
 *
 * Gaps are left as holes and never filled or walked, so a far index costs no more memory than a near one.
 */
export class ExpandableArray<T extends object | string | number | bigint | boolean | symbol> {
  readonly #slots: (T | typeof REMOVED | null)[] = [];

  /** No slot below this index is free, which spares `add` a scan from the start. */
  #searchFrom = 0;

  /** One more than the highest index that ever held an element. */
  get length(): number {
    return this.#slots.length;
  }

  /** The element at `index`, or null if the slot is free, removed or beyond the end. */
  get(index: number): T | null {
    checkIndex(index);
    const slot = this.#slots[index] ?? null;
    return slot === REMOVED ? null : slot;
  }

  /** Stores `element` at `index`, whatever the state of that slot, and keeps all the others. */
  set(index: number, element: T): void {
    checkIndex(index);
    if (index > MAX_INDEX) {
      throw new RangeError(`Index ${String(index)} is past ${String(MAX_INDEX)}, the last that an array can hold.`);
    }
    checkElement(element);
    this.#slots[index] = element;
  }

  /** Stores `element` in the first free slot and returns its index. */
  add(element: T): number {
    let index = this.#searchFrom;
    while ((this.#slots[index] ?? null) !== null) index++;
    this.set(index, element);
    this.#searchFrom = index + 1;
    return index;
  }

  /** Takes out and returns the element at `index`, if there is one. `add` skips the slot until it is cleared. */
  remove(index: number): T | null {
    const element = this.get(index);
    if (element !== null) this.#slots[index] = REMOVED;
    return element;
  }

  /** Frees the slot at `index`, so that `add` can take it again. */
  clear(index: number): void {
    checkIndex(index);
    if (index >= this.#slots.length) return;
    this.#slots[index] = null;
    this.#searchFrom = Math.min(this.#searchFrom, index);
  }
}

function checkIndex(index: number): void {
  if (!Number.isInteger(index) || index < 0) {
    throw new RangeError(`An index must be a non-negative integer, but got ${typeof index} ${String(index)}.`);
  }
}

/** The types forbid these already; a caller in JavaScript is not bound by them. */
function checkElement(element: unknown): void {
  if (element === null || element === undefined) {
    throw new TypeError(`An element cannot be ${String(element)}. Use remove() or clear() to empty a slot.`);
  }
}
