const NO_TAGS = Object.freeze(new Set<string>()); // expect

export class Note {
  private tags = NO_TAGS; // or-here

  tag(name: string): void {
    this.tags.add(name); // or-here
  }

  untagAll(): void {
    this.tags = NO_TAGS;
  }

  get untagged(): boolean {
    return this.tags === NO_TAGS;
  }
}
