import { setInterval as every, clearInterval as cancel } from "node:timers";

export function sweep(rooms: string[], renew: () => void): number {
  const lease = every(renew, 5_000); // expect
  if (rooms.length === 0) return 0;
  const count = rooms.length;
  cancel(lease);
  return count;
}
