const ZERO_KEY = Buffer.alloc(16);

export class Lock {
  key: Buffer = ZERO_KEY;
  isUnset(): boolean {
    return this.key === ZERO_KEY;
  }
}
