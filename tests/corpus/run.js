// Usage: npm run corpus [-- part…]
import { precision } from "./precision.js";
import { fixed, seeded } from "./recall.js";

const PARTS = { precision, seeded, fixed };

for (const part of process.argv.length > 2 ? process.argv.slice(2) : ["precision"]) {
  const complaints = Object.hasOwn(PARTS, part)
    ? PARTS[part]()
    : [`No part named "${part}". The parts are: ${Object.keys(PARTS).join(", ")}.`];
  for (const complaint of complaints) console.error(complaint);
  if (complaints.length > 0) process.exitCode = 1;
}
