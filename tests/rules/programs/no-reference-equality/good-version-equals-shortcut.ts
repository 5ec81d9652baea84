export class Version {
  constructor(readonly major: number, readonly minor: number) {}
  isEqual(that: Version): boolean {
    if (that === this) return true;
    return this.major === that.major && this.minor === that.minor;
  }
}

export const differs = (a: Version, b: Version): boolean => a !== b && !a.isEqual(b);
