export function word(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  return view.getUint16(0);
}

export function exact(bytes: Uint8Array): ArrayBufferLike {
  if (bytes.byteOffset !== 0 || bytes.byteLength !== bytes.buffer.byteLength) return new Uint8Array(bytes).buffer;
  return bytes.buffer;
}

export function move(port: MessagePort, samples: Float32Array<ArrayBuffer>): void {
  port.postMessage(samples, [samples.buffer]);
}

function firstWord(bytes: Uint8Array): number {
  return new DataView(bytes.buffer).getUint16(0);
}
export const zero = firstWord(new Uint8Array(2));
