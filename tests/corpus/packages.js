import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../..");
const CACHE = path.join(ROOT, ".cache/packages");

/** The pinned packages, and the folder of each that holds its shipped source. */
export const CORPUS = {
  "rxjs@7.8.2": "src",
  "mongodb@7.10.1": "src",
  "@grpc/grpc-js@1.14.7": "src",
  "@xterm/xterm@6.0.0": "src",
  "yjs@13.6.33": "src",
  "prosemirror-view@1.44.4": "src",
  "@tanstack/query-core@5.108.7": "src",
  "puppeteer-core@24.43.1": "src",
  "mobx@7.1.8": "src",
  "@tldraw/editor@5.1.1": "src",
  "undici@7.30.5": "lib",
  "ws@8.23.3": "lib",
  "axios@1.22.0": "lib",
};

/** Downloads a package into the ignored cache, once, and gives its folder. None of its code is run. */
export function unpack(spec) {
  const folder = path.join(CACHE, spec.replace("/", "+"));
  if (existsSync(folder)) return folder;
  const scratch = `${folder}.partial`;
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const tarball = execFileSync("npm", ["pack", spec, "--silent", "--ignore-scripts"], {
    cwd: scratch,
    encoding: "utf8",
  }).trim();
  execFileSync("tar", ["xzf", tarball, "--strip-components=1"], { cwd: scratch, stdio: "pipe", maxBuffer: Infinity });
  rmSync(path.join(scratch, tarball));
  renameSync(scratch, folder);
  return folder;
}

export function scriptsBelow(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(?:[cm]?[jt]s|[jt]sx)$/.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
}
