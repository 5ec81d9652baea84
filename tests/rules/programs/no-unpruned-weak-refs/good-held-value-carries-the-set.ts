interface Held {
  owner: Set<WeakRef<object>>;
  ref: WeakRef<object>;
}

const cleanup = new FinalizationRegistry<Held>(({ owner, ref }) => {
  owner.delete(ref);
});

export class Members {
  readonly #refs = new Set<WeakRef<object>>();

  add(member: object): void {
    const ref = new WeakRef(member);
    this.#refs.add(ref);
    cleanup.register(member, { owner: this.#refs, ref });
  }

  each(visit: (member: object) => void): void {
    for (const ref of this.#refs) {
      const member = ref.deref();
      if (member) visit(member);
    }
  }
}
