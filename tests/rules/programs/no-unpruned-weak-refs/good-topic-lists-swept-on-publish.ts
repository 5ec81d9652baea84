interface Receiver {
  receive(message: string): void;
}

const isAlive = (ref: WeakRef<Receiver>): boolean => ref.deref() !== undefined;

export class Broker {
  private readonly topics = new Map<string, WeakRef<Receiver>[]>();

  subscribe(topic: string, receiver: Receiver): void {
    const list = this.topics.get(topic) ?? [];
    list.push(new WeakRef(receiver));
    this.topics.set(topic, list);
  }

  publish(topic: string, message: string): void {
    const alive = this.topics.get(topic)?.filter(isAlive) ?? [];
    if (alive.length > 0) this.topics.set(topic, alive);
    else this.topics.delete(topic);
    for (const ref of alive) ref.deref()?.receive(message);
  }
}
