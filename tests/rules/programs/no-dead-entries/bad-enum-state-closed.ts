enum Status {
  Open,
  Closed,
}

interface Stream {
  status: Status;
  frames: Buffer[];
}

export class Multiplexer {
  private readonly streams = new Map<number, Stream>(); // or-here
  private nextId = 1;

  open(): number {
    this.streams.set(this.nextId, { status: Status.Open, frames: [] }); // or-here
    return this.nextId++;
  }

  receive(id: number, frame: Buffer): void {
    const stream = this.streams.get(id);
    if (stream && stream.status !== Status.Closed) stream.frames.push(frame);
  }

  closeStream(id: number): void {
    const stream = this.streams.get(id);
    if (stream) stream.status = Status.Closed; // expect
  }
}
