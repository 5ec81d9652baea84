export class Version {
  static readonly UNKNOWN = new Version(0, 0);

  constructor(
    readonly major: number,
    readonly minor: number,
  ) {}

  bump(): Version {
    return new Version(this.major, this.minor + 1);
  }
}

export class Peer {
  version = Version.UNKNOWN;

  get greeted(): boolean {
    return this.version !== Version.UNKNOWN;
  }
}
