export function showScores(table: HTMLTableElement, scores: number[]): void {
  // Row 0 holds the column titles.
  for (let row = table.rows.length - 1; row > 0; row--) {
    table.deleteRow(row);
  }
  for (const score of scores) table.insertRow().insertCell().textContent = String(score);
}
