import { createHmac } from "node:crypto";

export function verify(body: string, secret: string, signature: Buffer): void {
  const digest = createHmac("sha256", secret).update(body).digest();
  if (digest !== signature) { // expect
    throw new Error("signature mismatch");
  }
}
