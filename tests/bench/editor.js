import { readFileSync } from "node:fs";
import path from "node:path";
import watertight from "../../dist/index.js";
import { createProgram, lintFile } from "../corpus/lint.js";
import { unpack } from "../corpus/packages.js";
import { inFreshProcess, median, ruleTime } from "./timing.js";

const IMPORT = `
  import { createRequire } from "node:module";
  await import("eslint");
  const start = performance.now();
  await import("../../dist/index.js");
  const milliseconds = performance.now() - start;
  const loaded = Object.keys(createRequire(process.cwd() + "/").cache);
  console.log(JSON.stringify({ milliseconds, typescript: loaded.some((file) => /[\\\\/]typescript[\\\\/]/.test(file)) }));
`;

export function editor() {
  const imports = Array.from({ length: 9 }, () => inFreshProcess("--input-type=module", "--eval", IMPORT));
  const time = median(imports.map(({ milliseconds }) => milliseconds)).toFixed(1);
  console.log(`import: ${time} ms; loads typescript: ${imports.some(({ typescript }) => typescript)}`);

  const file = path.join(unpack("@grpc/grpc-js@1.14.7"), "src/server.ts");
  const lines = readFileSync(file, "utf8").split("\n").length;
  for (const program of [createProgram([file]), undefined]) {
    const warm = Array.from({ length: 40 }, () => ruleTime(file, { program })).slice(20);
    console.log(
      `warm re-lint of ${lines} lines ${program ? "with" : "without"} types: ${median(warm).toFixed(1)} ms in rules`,
    );
  }

  const small = path.join(unpack("ws@8.23.3"), "lib/websocket-server.js");
  const heapAfter = (count) => {
    for (let i = 0; i < count; i++) lintFile(small, watertight.configs.strict);
    globalThis.gc();
    return (process.memoryUsage().heapUsed / 2 ** 20).toFixed(1);
  };
  console.log(`heap: ${heapAfter(100)} MB after 100 lints of one file, ${heapAfter(1000)} MB after 1,000 more`);
}
