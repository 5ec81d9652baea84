export declare class Hasher {
  update(data: string): this;
  /** The digest as text. */
  digest(encoding?: "hex" | "base64"): string; // or-here
  /** The digest as bytes. */
  digest(): Uint8Array; // expect
  reset(): void;
}
