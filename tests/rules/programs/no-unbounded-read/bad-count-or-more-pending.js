export function takeRecords(file, max) {
  const records = [];
  let line = file.readLine(); // or-here
  while (records.length < max || line !== null) { // or-here
    records.push(line ?? ""); // expect
    line = file.readLine(); // or-here
  }
  return records;
}
