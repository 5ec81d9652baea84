export class ForumPost {
  #body: string | null; // or-here
  constructor(body: string) {
    this.#body = body;
  }
  remove(): void {
    this.#body = null; // expect
  }
  isRemoved(): boolean { // or-here
    return this.#body === null; // or-here
  }
  render(): string {
    return this.#body ?? "[removed]";
  }
}
