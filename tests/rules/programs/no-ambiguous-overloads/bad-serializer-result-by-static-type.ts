interface Attachment { name: string }
interface BinaryAttachment extends Attachment { bytes: Uint8Array }

export function payload(item: BinaryAttachment): Uint8Array; // or-here
export function payload(item: Attachment): string; // expect
export function payload(item: Attachment): Uint8Array | string { // or-here
  return "bytes" in item ? (item as BinaryAttachment).bytes : item.name;
}
