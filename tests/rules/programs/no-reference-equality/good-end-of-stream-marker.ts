const END_OF_STREAM = Buffer.alloc(0);

export class Outbox {
  private readonly queue: Buffer[] = [];
  write(chunk: Buffer): void { this.queue.push(chunk); }
  end(): void { this.queue.push(END_OF_STREAM); }
  flush(send: (chunk: Buffer) => void, close: () => void): void {
    for (const chunk of this.queue.splice(0)) {
      if (chunk === END_OF_STREAM) close();
      else send(chunk);
    }
  }
}
