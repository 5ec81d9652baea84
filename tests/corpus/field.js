import path from "node:path";
import { listApplications, measureApplications, summarizeApplications } from "./applications.js";
import { Clones } from "./clones.js";
import { listFixes, measureFixes, summarizeFixes } from "./fixes.js";
import { readTable } from "./table.js";

const fixesIn = (table, title) => ({
  title,
  table,
  defaults: { preset: "strict", types: true },
  measure: (read, clones, settings) => measureFixes(read(table), clones, settings),
  list: listFixes,
  summarize: summarizeFixes,
});

/** The parts that read clones of public repositories. */
export const FIELD_PARTS = {
  applications: {
    title: "Findings in applications",
    table: "applications.tsv",
    defaults: { preset: "recommended", types: false },
    measure: (read, clones, settings) =>
      measureApplications(read("applications.tsv"), read("verdicts.tsv"), clones, settings),
    list: listApplications,
    summarize: summarizeApplications,
  },
  fixes: fixesIn("leak-fixes.tsv", "Leak fixes"),
  "other-fixes": fixesIn("other-fixes.tsv", "Other fixes, sought by kind"),
};

/** Measures `plugin` on the tables in the folder `tables`. Gives the report, and the complaints that fail the run. */
export function runFieldPart(name, plugin, { tables, clones: folder, sample, list, onProgress, ...chosen }) {
  const part = FIELD_PARTS[name];
  const read = (table) => readTable(path.join(tables, table), sample);
  if (read(part.table).length === 0) return { report: "", complaints: [`${part.table} has no sample ${sample}.`] };

  const preset = chosen.preset ?? part.defaults.preset;
  const types = chosen.types ?? part.defaults.types;
  const clones = new Clones(folder);
  const measured = part.measure(read, clones, { configs: plugin.configs[preset], types, onProgress });

  const describe = ({ repo, file, message }) => `${repo} ${file}: ${message}`;
  const report = [
    ...(list ? part.list(measured) : []),
    ...measured.failures.map((failure) => `not linted: ${describe(failure)}`),
    `${part.title}, under ${preset}, ${types ? "with" : "without"} types: ${part.summarize(measured)}`,
  ].join("\n");
  const complaints = measured.failures.filter(({ crashed }) => crashed).map((crash) => `crash: ${describe(crash)}`);
  if (clones.missing.size > 0)
    complaints.push("The figures leave out what is not cloned. These commands get it:", ...clones.missing);
  return { report, complaints };
}
