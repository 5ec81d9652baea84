// Runs all rules, with both presets' options, over every script in node_modules, in a worker with caps on time and memory.
import path from "node:path";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { ROOT, scriptsBelow } from "../corpus/packages.js";
import { ruleTime } from "./timing.js";

const SECONDS_PER_FILE = 180;
const MEGABYTES = 6000;

function ask(worker, file) {
  return new Promise((resolve) => {
    const timer = setTimeout(() => settle({ error: "took too long" }), SECONDS_PER_FILE * 1000);
    const fail = (error) => settle({ error: error.stack });
    function settle(outcome) {
      clearTimeout(timer);
      worker.off("message", settle).off("error", fail);
      resolve(outcome);
    }
    worker.on("message", settle).on("error", fail).postMessage(file);
  });
}

export async function sweep() {
  const start = () => new Worker(import.meta.filename, { resourceLimits: { maxOldGenerationSizeMb: MEGABYTES } });
  const files = scriptsBelow(path.join(ROOT, "node_modules"));
  const outcomes = [];
  let worker = start();
  for (const file of files) {
    const outcome = { file: path.relative(ROOT, file), ...(await ask(worker, file)) };
    outcomes.push(outcome);
    if (outcomes.length % 1000 === 0) console.error(`swept ${outcomes.length} of ${files.length}`);
    if (!outcome.error) continue;
    console.log(`${outcome.file}: ${outcome.error}`);
    process.exitCode = 1;
    await worker.terminate();
    worker = start();
  }
  await worker.terminate();
  const count = (key) => outcomes.filter((outcome) => outcome[key]).length;
  console.log(
    `${files.length} scripts: ${count("error")} failed, ${count("unparsed")} could not be parsed. The slowest:`,
  );
  console.table(
    outcomes
      .filter(({ milliseconds }) => milliseconds)
      .sort((a, b) => b.milliseconds - a.milliseconds)
      .slice(0, 5),
  );
}

if (!isMainThread) {
  parentPort.on("message", (file) => {
    try {
      parentPort.postMessage({ milliseconds: Math.round(ruleTime(file, {}, ["strict", "recommended"])) });
    } catch (error) {
      parentPort.postMessage(error.message.includes("Parsing error") ? { unparsed: true } : { error: error.stack });
    }
  });
}
