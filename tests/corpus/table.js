import { readFileSync } from "node:fs";
import path from "node:path";

const oneOf = (...values) => new RegExp(`^(?:${values.join("|")})$`);

/** What a cell must look like. A misspelt label would otherwise move a figure without a word. */
const CELLS = {
  repo: /^[\w-]+\/[\w.-]+$/,
  commit: /^[0-9a-f]{7,40}$/,
  line: /^\d+$/,
  sample: /^\d+$/,
  verdict: oneOf("bug", "harmless", "wrong"),
  decidable: oneOf("file", "project", "no"),
};

/** The rows of a tab-separated table, keyed by its first line; only those of `sample`, if it is given. */
export function readTable(file, sample) {
  const [header, ...lines] = readFileSync(file, "utf8").split(/\r?\n/);
  const columns = header.split("\t");
  const rows = lines.flatMap((line, index) => {
    if (line === "") return [];
    const place = `${path.basename(file)}:${index + 2}`;
    const cells = line.split("\t");
    if (cells.length !== columns.length) throw new Error(`${place} has ${cells.length} cells, not ${columns.length}`);
    const entries = columns.map((column, position) => [column, cells[position]]);
    for (const [column, cell] of entries) {
      if (CELLS[column]?.test(cell) === false) throw new Error(`${place} has "${cell}" for ${column}`);
    }
    return Object.fromEntries(entries);
  });
  return rows.filter((row) => sample === undefined || row.sample === sample);
}

/** Rows as aligned text under their keys: the first column to the left, the figures to the right. */
export function formatTable(rows) {
  const columns = Object.keys(rows[0]);
  const lines = [columns, ...rows.map((row) => columns.map((column) => String(row[column])))];
  const widths = columns.map((_, position) => Math.max(...lines.map((cells) => cells[position].length)));
  const align = (cell, position) => (position === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[position]));
  return lines.map((cells) => cells.map(align).join("  ")).join("\n");
}

export function share(part, whole) {
  return whole === 0 ? "-" : `${part} of ${whole} (${Math.round((100 * part) / whole)}%)`;
}
