const TOMBSTONE = null; // expect
export function createMemtable() {
  const rows = new Map();
  return {
    put(key, value) { rows.set(key, value); },
    delete(key) {
      rows.set(key, TOMBSTONE); // or-here
    },
    wasDeleted: (key) => rows.get(key) === TOMBSTONE, // or-here
  };
}
