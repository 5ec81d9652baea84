// Usage: npm run bench [-- part…]
import { cpus } from "node:os";
import { editor } from "./editor.js";
import { growth } from "./growth.js";
import { sweep } from "./sweep.js";
import { wholeRun } from "./whole-run.js";

const PARTS = { whole: wholeRun, editor, growth, sweep };

const asked = process.argv.length > 2 ? process.argv.slice(2) : ["whole", "editor", "growth"];
const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`No part named "${unknown}". The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exitCode = 2;
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const part of asked) await PARTS[part]();
}
