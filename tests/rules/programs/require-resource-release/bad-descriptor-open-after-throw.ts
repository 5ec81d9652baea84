import { closeSync, openSync, readSync } from "node:fs";

export function checkMagic(file: string): void {
  const fd = openSync(file, "r"); // expect
  const head = Buffer.alloc(2);
  readSync(fd, head);
  if (head.toString() !== "PK") throw new Error("not an archive");
  closeSync(fd);
}
