import watertight from "../../dist/index.js";
import { keyOf, lintCorpus, readList } from "./findings.js";

/** Compares the corpus's findings with the verdicts, and gives the complaints. */
export function precision() {
  const verdicts = new Map(readList("verdicts.json").map((verdict) => [keyOf(verdict), verdict]));
  const { findings, lines } = lintCorpus();
  const share = (some) =>
    `${some.filter((finding) => verdicts.get(keyOf(finding))?.verdict === "right").length}/${some.length}`;
  const row = (test) => ({
    "right, with types": share(findings.filter((finding) => finding.typed && test(finding))),
    "right, without": share(findings.filter((finding) => finding.untyped && test(finding))),
  });
  console.table({
    ...Object.fromEntries(Object.keys(watertight.rules).map((name) => [name, row(({ rule }) => rule === name)])),
    recommended: row(({ rule }) => `watertight/${rule}` in watertight.configs.recommended[0].rules),
    strict: row(() => true),
  });
  console.log(`${lines} lines, ${((1000 * findings.length) / lines).toFixed(2)} findings per 1,000 lines`);

  const found = new Set(findings.map(keyOf));
  return [
    ...findings
      .filter((finding) => !verdicts.has(keyOf(finding)))
      .map((finding) => `no verdict: ${keyOf(finding)}: ${finding.message}`),
    ...findings.filter(({ typed }) => !typed).map((finding) => `only without types: ${keyOf(finding)}`),
    ...[...verdicts]
      .filter(([key, { verdict }]) => verdict === "right" && !found.has(key))
      .map(([key]) => `gone: ${key}`),
  ];
}
