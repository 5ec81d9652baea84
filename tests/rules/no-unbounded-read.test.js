import { finding, testRule } from "./rule-tester.js";

const LINES = 'import { createInterface } from "node:readline"; const rl = createInterface({ input: process.stdin });';

testRule("no-unbounded-read", {
  valid: [
    `${LINES} rl.on("line", (line) => use(line));`,
    {
      code: `${LINES} const all = []; rl.on("line", (line) => all.push(line));`,
      options: [{ trustedSources: ["stdin"] }],
    },
    {
      code: 'let all = ""; spawn("ls").stdout.on("data", (d) => (all += d));',
      options: [{ trustedSources: ["child-processes"] }],
    },
    {
      code: 'let all = ""; fs.createReadStream("a").on("data", (d) => (all += d));',
      options: [{ trustedSources: ["files"] }],
    },
    { code: 'const all = []; cursor.on("data", (row) => all.push(row));', options: [{ trustedSources: ["records"] }] },
    { code: 'let all = ""; input.on("data", (d) => (all += d));', options: [{ trustedSources: ["unknown"] }] },
    { code: 'let all = ""; res.on("data", (d) => (all += d));', options: [{ trustedSources: ["replies"] }] },
    'import { rows } from "./library"; const all = []; for await (const row of rows()) all.push(row);',
    'let all = ""; req.pipe(limiter(10)).on("data", (d) => (all += d));',
    'const queue = []; req.on("data", (d) => queue.push(d)); export const next = () => queue.shift();',
  ],
  invalid: [
    finding('let all = ""; req.on("data", (d) => («all += d»));', "unboundedRead", {
      options: { trustedSources: ["files", "stdin"] },
      data: { store: "all", source: "req" },
    }),
    finding("const all = []; let row; while ((row = csv.nextRow())) «all.push(row)»;", "unboundedRead", {
      options: { readers: ["nextRow"] },
    }),
    finding(
      "const all = []; reader.read().then(function pump({ value }) { «all.push(value)»; return reader.read().then(pump); });",
      "unboundedRead",
    ),
    finding(
      'let rest = ""; s.on("data", (d) => { const lines = (rest + d).split("\\n"); «rest = lines.pop()»; });',
      "unboundedRead",
    ),
    finding(`${LINES} const all = []; rl.on("line", (line) => «all.push(line)»);`, "unboundedRead", {
      options: { trustedSources: ["stdin"], reportKeptLines: true },
    }),
    finding('const all = []; cursor.on("data", (row) => «all.push(row)»);', "unboundedRead", {
      options: { trustedSources: ["unknown"] },
    }),
    finding("const all = await «req.toArray()»;", "readAtOnce", { data: { source: "req" } }),
    finding('«require("zlib").gunzipSync(packed)»;', "unboundedDecompression", { data: { source: "packed" } }),
    finding("const all = await «res.text()»; if (all.length > max) throw 0;", "testedTooLate", {
      data: { source: "res", line: "1" },
    }),
    finding(`${LINES} «rl».on("line", (line) => use(line));`, "unboundedLine", { options: { requireLineLimit: true } }),
  ],
  needTypes: [
    finding(
      'import { pages } from "./library"; const all = []; for await (const page of pages()) «all.push(page)»;',
      "unboundedRead",
    ),
  ],
});
