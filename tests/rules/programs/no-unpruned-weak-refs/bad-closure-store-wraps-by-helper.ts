interface Reader {
  invalidate(): void;
}

function weakly<T extends object>(value: T): WeakRef<T> {
  return new WeakRef(value); // or-here
}

export function createAtom(value: number) {
  const readers = new Set<WeakRef<Reader>>(); // expect
  return {
    read(reader: Reader): number {
      readers.add(weakly(reader)); // or-here
      return value;
    },
    write(next: number): void {
      value = next;
      for (const ref of readers) ref.deref()?.invalidate();
    },
  };
}
