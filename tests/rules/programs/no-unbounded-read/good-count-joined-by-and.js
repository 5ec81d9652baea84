export function firstRows(source, wanted) {
  const rows = [];
  let line;
  while (rows.length < wanted && (line = source.readLine()) !== null) {
    rows.push(line.split("\t"));
  }
  return rows;
}
