import { removeItem } from "./lists.js";

export function expire(leases) {
  const end = (lease) => {
    removeItem(leases, lease);
  };
  for (const lease of leases) if (lease.isOver) end(lease); // expect
}
