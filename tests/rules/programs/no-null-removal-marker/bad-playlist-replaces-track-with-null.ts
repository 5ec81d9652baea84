class Sequence<T> {
  private readonly cells: T[] = [];
  append(value: T): void { this.cells.push(value); }
  replace(index: number, value: T): void { this.cells[index] = value; } // or-here
  get length(): number { return this.cells.length; }
}
export class Playlist {
  private readonly tracks = new Sequence<string | null>();
  add(title: string): void { this.tracks.append(title); }
  deleteTrack(index: number): void {
    this.tracks.replace(index, null); // expect
  }
  get count(): number { return this.tracks.length; }
}
