export class Scope {
  private children: WeakRef<Scope>[] = []; // expect

  fork(): Scope {
    const child = new Scope();
    this.children.push(new WeakRef(child)); // or-here
    return child;
  }

  countDescendants(): number {
    const alive = this.children.filter((ref) => ref.deref() !== undefined);
    return alive.reduce((sum, ref) => sum + 1 + (ref.deref()?.countDescendants() ?? 0), 0);
  }
}
