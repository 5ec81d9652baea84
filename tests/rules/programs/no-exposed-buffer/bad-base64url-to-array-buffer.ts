export function decodeChallenge(encoded: string): ArrayBuffer { // or-here
  if (encoded.length === 0) {
    throw new Error("empty challenge");
  }
  const normalised = encoded.replace(/-/g, "+").replace(/_/g, "/");
  const decoded = Buffer.from(normalised, "base64"); // or-here
  return decoded.buffer as ArrayBuffer; // expect
}
