import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../corpus/packages.js";

/** Packs the plugin once, into a folder that also holds every test project. */
export default function pack({ provide }) {
  const folder = mkdtempSync(path.join(tmpdir(), "watertight-package-"));
  const output = execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], {
    cwd: ROOT,
    encoding: "utf8",
  });
  provide("tarball", path.join(folder, output.trim().split("\n").at(-1)));
  return () => rmSync(folder, { recursive: true, force: true });
}
