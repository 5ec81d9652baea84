import type { Readable } from "node:stream";
export function onKeys(terminal: Readable, press: (key: string) => void): void {
  terminal.on("readable", function next() {
    const bytes: Buffer | null = terminal.read(1);
    const key = bytes === null ? "" : String(bytes);
    if (!key) return;
    press(key);
    next();
  });
}
