const dependents = new WeakMap<AbortSignal, Set<WeakRef<AbortController>>>(); // or-here

export function follow(parent: AbortSignal): AbortController {
  const child = new AbortController();
  let refs = dependents.get(parent);
  if (!refs) {
    refs = new Set(); // or-here
    dependents.set(parent, refs); // or-here
    parent.addEventListener("abort", () => {
      for (const ref of dependents.get(parent)!) ref.deref()?.abort();
    });
  }
  refs.add(new WeakRef(child)); // expect
  return child;
}
