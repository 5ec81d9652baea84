// Lints one package in a fresh process and prints what that cost. Usage: process.js <contender> <folder> [typed]
import { ESLint } from "eslint";
import { createProgram, parserConfig } from "../corpus/lint.js";
import { scriptsBelow } from "../corpus/packages.js";

const CONTENDERS = {
  floor: () => [],
  watertight: async () => (await import("../../dist/index.js")).default.configs.strict,
  // What ESLint itself spends on as many rules that do nothing.
  idle: async () => {
    const { rules, configs } = (await import("../../dist/index.js")).default;
    for (const rule of Object.values(rules)) rule.create = () => ({ "Program:exit"() {} });
    return configs.strict;
  },
  "typescript-eslint": async () => (await import("typescript-eslint")).default.configs.recommendedTypeChecked,
};

const [contender, folder, typed] = process.argv.slice(2);
const configs = await CONTENDERS[contender]();
const files = scriptsBelow(folder);
const program = typed ? createProgram(files) : undefined;
const eslint = new ESLint({
  cwd: folder,
  overrideConfigFile: true,
  overrideConfig: [parserConfig(program), ...configs],
  allowInlineConfig: false,
});
const failure = (await eslint.lintFiles(files)).find(({ fatalErrorCount }) => fatalErrorCount > 0);
if (failure) throw new Error(`${failure.filePath}: ${failure.messages[0].message}`);
const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
console.log(JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }));
