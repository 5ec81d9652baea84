import { readFileSync } from "node:fs";

let logo: Buffer | undefined;

export function logoBytes(): Buffer {
  logo ??= readFileSync("logo.png");
  return logo;
}
