export class Terminal {
  private static readonly byId = new Map<number, Terminal>();
  private static next = 0;
  readonly id = Terminal.next++;
  lines: string[] = [];
  constructor() {
    Terminal.byId.set(this.id, this); // expect
  }
  static find(id: number) { return Terminal.byId.get(id); }
  dispose(): void { this.lines = []; }
}
