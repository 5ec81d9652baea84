interface Probe {
  label: string;
  target: WeakRef<object>;
}

export class Census {
  private static readonly probes = new Map<number, Probe>(); // expect
  private static serial = 0;

  static watch(target: object, label: string): void {
    const probe: Probe = { label, target: new WeakRef(target) }; // or-here
    this.probes.set(++this.serial, probe); // or-here
  }

  static living(): string[] {
    const labels: string[] = [];
    let gone = 0;
    for (const { label, target } of this.probes.values()) {
      if (target.deref() === undefined) gone++;
      else labels.push(label);
    }
    console.debug(`${gone} collected`);
    return labels;
  }
}
