export function reverse(input: string): string;
export function reverse(input: Uint8Array): Uint8Array;
export function reverse(input: string | Uint8Array): string | Uint8Array {
  if (typeof input === "string") {
    return [...input].reverse().join("");
  }
  return Uint8Array.from(input).reverse();
}
