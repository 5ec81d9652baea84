// Lints one package in a fresh process and prints what that cost. Usage: process.js <contender> <folder> [typed]
import { readFileSync } from "node:fs";
import { createProgram, lintFile } from "../corpus/lint.js";
import { scriptsBelow } from "../corpus/packages.js";

const CONTENDERS = {
  floor: () => [],
  watertight: async () => (await import("../../dist/index.js")).default.configs.strict,
  "typescript-eslint": async () => (await import("typescript-eslint")).default.configs.recommendedTypeChecked,
};

const [contender, folder, typed] = process.argv.slice(2);
const configs = await CONTENDERS[contender]();
const files = scriptsBelow(folder);
const program = typed ? createProgram(files) : undefined;
for (const file of files) {
  const failure = lintFile(file, configs, { program, cwd: folder, text: readFileSync(file, "utf8") }).find(
    ({ fatal }) => fatal,
  );
  if (failure) throw new Error(`${file}: ${failure.message}`);
}
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }));
