interface Feed {
  readLine(): string | null;
}
export function previewRows(feed: Feed, maxRows: number): string[] {
  const rows: string[] = [];
  let continued = false;
  for (let n = 0; n < maxRows || continued; n++) { // or-here
    const row = feed.readLine(); // or-here
    if (row === null) break;
    continued = row.endsWith("\\");
    rows.push(row); // expect
  }
  return rows;
}
