export function cursorOver(table) {
  const rows = [];
  let at = 0;
  table.forEach((row) => rows.push(row));
  return () => rows[at++];
}
