export function payloadOf(size: number): ArrayBufferLike {
  const packet = new Uint8Array(size);
  return packet.subarray(4).buffer; // expect
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset); // expect
}
