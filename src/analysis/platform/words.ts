/** A test for names that hold one of the given words, whatever their case style. `words` is a regular expression. */
export function nameWith(words: string): (name: string) => boolean {
  return matcher(words, "\\b", "\\b");
}

/** A test for names whose first word is one of the given ones. */
export function nameStartingWith(words: string): (name: string) => boolean {
  return matcher(words, "^", "\\b");
}

/** A test for names whose last word is one of the given ones. */
export function nameEndingWith(words: string): (name: string) => boolean {
  return matcher(words, "\\b", "$");
}

function matcher(words: string, before: string, after: string): (name: string) => boolean {
  const pattern = new RegExp(`${before}(?:${words})${after}`);
  // Most names hold none of the words' letters in a row, and need not be taken apart.
  const letters = new RegExp(words.replaceAll(" ", "[^a-z]*"), "i");
  return (name) => letters.test(name) && pattern.test(wordsOf(name));
}

function wordsOf(name: string): string {
  return name
    .replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$& ")
    .replace(/[^A-Za-z]+/g, " ")
    .trim()
    .toLowerCase();
}

/** A class or constructor function, by its capital. */
export function isClassName(name: string): boolean {
  return /^[A-Z]/.test(name);
}

export function isConstantName(name: string): boolean {
  return /^[#_$]*[A-Z][A-Z\d_]+$/.test(name);
}

/** A set written as one string of names with spaces between, which keeps long tables short. */
export function setOf(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}

export const isPlaceholderName = nameWith(
  "sentinel|placeholder|tombstone|marker|none|nothing|null|nil|empty|missing|absent|unset|uninitiali[sz]ed|vacant|removed|deleted|gone|hole|not found|no \\w+|invalid|unknown|idle|pending|failed",
);
