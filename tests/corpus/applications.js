import { COMPONENT, inScratchFolder, lintCheckout, SCRIPT } from "./checkout.js";
import { formatTable, share } from "./table.js";

const NOT_SHIPPED_FOLDERS = new Set([
  ...["node_modules", "vendor", "vendors", "third-party", "third_party"],
  ...["dist", "build", "out", "coverage"],
  ...["test", "tests", "spec", "e2e", "fixture", "fixtures", "example", "examples", "benchmark", "benchmarks"],
]);
const HIDDEN_OR_TOOL_FOLDER = /^\.|^__\w+__$/;
const NOT_SHIPPED_FILE = /\.(?:min|bundle|test|spec|stories)\./;
/** A longer file, or one with longer lines on average, was generated. */
const WRITTEN = { maxLength: 600_000, maxLineLength: 200 };

const BUG_NOT_SHOWN = "bug not shown";

function isShippedSource(name) {
  const folders = name.split("/").slice(0, -1);
  if (folders.some((folder) => NOT_SHIPPED_FOLDERS.has(folder) || HIDDEN_OR_TOOL_FOLDER.test(folder))) return false;
  return (SCRIPT.test(name) || COMPONENT.test(name)) && !NOT_SHIPPED_FILE.test(name);
}

const linesIn = (text) => text.split("\n").length;
const isWritten = (text) => text.length <= WRITTEN.maxLength && text.length / linesIn(text) <= WRITTEN.maxLineLength;

function lintApplication(snapshot, folders, settings) {
  const isInFolders = (name) => folders.some((folder) => folder === "." || `${name}/`.startsWith(`${folder}/`));
  const names = snapshot.names.filter((name) => isInFolders(name) && isShippedSource(name));
  return inScratchFolder((root) => {
    const texts = snapshot.checkOut(names, root);
    const written = [...texts.keys()].filter((name) => isWritten(texts.get(name)));
    const { findings, failures } = lintCheckout(root, written, settings);
    const absent = names.filter((name) => !texts.has(name)).map((file) => ({ file, message: "not in the clone" }));
    const lines = written.reduce((sum, name) => sum + linesIn(texts.get(name)), 0);
    return { findings, failures: [...failures, ...absent], lines };
  });
}

/** Gives each finding its verdict, and adds the known bugs that a rule which is on did not show. */
function judge(findings, verdicts, configs) {
  const unmet = new Set(verdicts);
  const judged = findings.map((finding) => {
    const known = [...unmet].find(
      ({ file, line, rule }) => file === finding.file && Number(line) === finding.line && rule === finding.rule,
    );
    unmet.delete(known);
    return { ...finding, verdict: known?.verdict ?? "unjudged" };
  });
  const notShown = [...unmet]
    .filter(({ verdict, rule }) => verdict === "bug" && `watertight/${rule}` in configs[0].rules)
    .map(({ file, line, rule, reason }) => ({ file, line, rule, message: reason, verdict: BUG_NOT_SHOWN }));
  return [...judged, ...notShown];
}

/** Lints each application that `clones` holds, and holds its findings against `verdicts`. */
export function measureApplications(applications, verdicts, clones, settings) {
  const measured = { applications: 0, of: applications.length, lines: 0, findings: [], failures: [] };
  for (const { repo, commit, folders, sample } of applications) {
    const snapshot = clones.snapshot(repo, commit);
    if (!snapshot) continue;
    settings.onProgress?.(repo);
    const { findings, failures, lines } = lintApplication(snapshot, folders.split(" "), settings);
    const own = verdicts.filter((verdict) => verdict.repo === repo && verdict.sample === sample);
    measured.applications++;
    measured.lines += lines;
    measured.findings.push(...judge(findings, own, settings.configs).map((finding) => ({ repo, ...finding })));
    measured.failures.push(...failures.map((failure) => ({ repo, ...failure })));
  }
  return measured;
}

function rowOf(rule, findings) {
  const count = (wanted) => findings.filter(({ verdict }) => verdict === wanted).length;
  const [bug, harmless, wrong] = ["bug", "harmless", "wrong"].map(count);
  const judged = bug + harmless + wrong;
  return {
    rule,
    bug,
    harmless,
    wrong,
    unjudged: count("unjudged"),
    "bugs not shown": count(BUG_NOT_SHOWN),
    "bugs, of judged": share(bug, judged),
    "wrong, of judged": share(wrong, judged),
  };
}

export function summarizeApplications({ applications, of, lines, findings }) {
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  const findingsOf = (rule) => findings.filter((finding) => finding.rule === rule);
  const table = formatTable([...rules.map((rule) => rowOf(rule, findingsOf(rule))), rowOf("total", findings)]);
  return `${applications} of ${of} applications, ${lines.toLocaleString("en")} lines\n\n${table}`;
}

/** A tab-separated line for each finding. Its first five cells are those of a row of verdicts. */
export function listApplications({ findings }) {
  return findings.map(({ repo, file, line, rule, verdict, message }) =>
    [repo, file, line, rule, verdict, message].join("\t"),
  );
}
