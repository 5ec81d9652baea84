import { remove } from "./immutable.js";

export function expire(leases, report) {
  for (const lease of leases) report(remove(leases, lease));
}
