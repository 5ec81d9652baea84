export function sameOrigin(link: string, base: URL): boolean {
  return new URL(link, base).origin === base.origin;
}

export function booked(days: Date[], iso: string): boolean {
  return days.map((day) => day.getTime()).includes(new Date(iso).getTime());
}

export const isGif = (bytes: Buffer): boolean => bytes.subarray(0, 3).toString("ascii") == "GIF";
