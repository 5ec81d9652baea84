interface Lease {
  until: number;
  holder: object;
  expired: boolean;
}

const leases: Lease[] = []; // or-here

function expire(lease: Lease): void {
  lease.expired = true; // or-here
}

export function grant(holder: object, until: number): void {
  leases.push({ holder, until, expired: false }); // or-here
}

export function check(now: number): void {
  for (const lease of leases) {
    if (lease.expired) continue;
    if (lease.until < now) expire(lease); // expect
  }
}
