import { readFileSync } from "node:fs";
import { firstLineOf, type Skipped, type Target } from "../outcome.js";

const UTF16_MARKS = ["fffe", "feff"];
/** Nobody writes this many characters in lines that are this long on average. */
const MINIFIED = { length: 10_000, lineLength: 500 };

/** Without a byte-order mark, UTF-16 shows in the zero byte beside each of the first ASCII characters. */
function isUtf16(bytes: Buffer): boolean {
  if (UTF16_MARKS.includes(bytes.toString("hex", 0, 2))) return true;
  const zeros = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? "0" : "x")).join("");
  return zeros === "x0x0" || zeros === "0x0x";
}

function isMinified(text: string): boolean {
  return text.length > MINIFIED.length && text.length / text.split(/[\r\n]+/).length > MINIFIED.lineLength;
}

/** The text of a file, or why it is not to be linted. */
export function readSource({ file, named }: Target): string | Skipped {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    return { file, reason: "unreadable", detail: firstLineOf(error) };
  }
  if (isUtf16(bytes)) return { file, reason: "utf16" };
  const text = bytes.toString("utf8");
  return !named && isMinified(text) ? { file, reason: "minified" } : text;
}
