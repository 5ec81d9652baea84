import watertight from "../../src/index.ts";

/** Each rule about leaks, on its defaults. */
export const LEAK_RULES = {
  plugins: { watertight },
  rules: Object.fromEntries(
    Object.keys(watertight.rules)
      .filter((name) => name.startsWith("require-"))
      .map((name) => [`watertight/${name}`, "error"]),
  ),
};

/** The findings that a text asks for, each by a comment such as `// timer` at the end of its line. */
export function markedIn(text) {
  return text.split("\n").flatMap((line, i) => {
    const [, kind] = /\/\/ (listener|timer|subscription|resource|entry)$/.exec(line) ?? [];
    return kind ? `${i + 1}: ${kind}` : [];
  });
}

export function found(messages) {
  return messages.map(({ line, ruleId, message }) => `${line}: ${ruleId?.split("-")[1] ?? message}`);
}
