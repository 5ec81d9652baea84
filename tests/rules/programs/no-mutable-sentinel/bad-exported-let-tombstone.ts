export let TOMBSTONE: object = Object.freeze({}); // expect

export class Slots {
  private readonly cells: object[] = [];

  add(value: object): number {
    return this.cells.push(value) - 1;
  }

  remove(index: number): void {
    this.cells[index] = TOMBSTONE;
  }

  values(): object[] {
    return this.cells.filter((cell) => cell !== TOMBSTONE);
  }
}
