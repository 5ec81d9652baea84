const Marks = {
  get SKIP() { // expect
    return { skip: true }; // or-here
  },
};

export function transform(rows, convert) {
  const results = [];
  for (const row of rows) results.push(row.hidden ? Marks.SKIP : convert(row)); // or-here
  return results.filter((result) => result !== Marks.SKIP); // or-here
}
