import { randomFillSync } from "node:crypto";

const entropy = new Uint8Array(256);
let cursor = entropy.length;

export function nextNonce(): Uint8Array { // or-here
  if (cursor + 16 > entropy.length) {
    randomFillSync(entropy);
    cursor = 0;
  }
  cursor += 16;
  return entropy.subarray(cursor - 16, cursor); // expect
}
