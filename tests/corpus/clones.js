import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const MAX_DEPTH = 3;
const REGULAR_FILE = /^100\d{3} blob (?<id>\w+)\t(?<name>.*)$/s;

const folderNameOf = (repo) => repo.replace("/", "+");
const urlOf = (repo) => `https://github.com/${repo}.git`;
const quoted = (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
const isFolder = (place) => statSync(place, { throwIfNoEntry: false })?.isDirectory() ?? false;
const isGitDirectory = (folder) => existsSync(path.join(folder, "HEAD")) && isFolder(path.join(folder, "objects"));

/** The git directory nearest below `top`: a bare clone, or the `.git` of one with a work tree. */
function gitDirectoryBelow(top) {
  let folders = [top];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    const found = folders.flatMap((folder) => [path.join(folder, ".git"), folder]).find(isGitDirectory);
    if (found) return found;
    folders = folders.flatMap((folder) => readdirSync(folder).map((name) => path.join(folder, name))).filter(isFolder);
  }
  return undefined;
}

function git(directory, args, input) {
  return execFileSync("git", ["--git-dir", directory, ...args], { input, stdio: "pipe", maxBuffer: Infinity });
}

function holdsCommit(directory, revision) {
  return git(directory, ["cat-file", "--batch-check"], `${revision}^{commit}\n`).includes(" commit ");
}

/** The files of one commit, read from git's objects. The clone and its work tree are left as they are. */
class Snapshot {
  #directory;
  #ids = new Map();

  constructor(directory, revision) {
    this.#directory = directory;
    for (const entry of git(directory, ["ls-tree", "-rz", "--full-tree", revision]).toString().split("\0")) {
      const file = REGULAR_FILE.exec(entry)?.groups;
      if (file && !file.name.split("/").includes("..")) this.#ids.set(file.name, file.id);
    }
  }

  get names() {
    return [...this.#ids.keys()];
  }

  has(name) {
    return this.#ids.has(name);
  }

  /** Writes the named files below `root`, and gives their texts by name. A clone may lack its largest files. */
  checkOut(names, root) {
    const wanted = names.filter((name) => this.has(name));
    const output = git(
      this.#directory,
      ["cat-file", "--batch"],
      wanted.map((name) => `${this.#ids.get(name)}\n`).join(""),
    );
    const texts = new Map();
    let offset = 0;
    for (const name of wanted) {
      const start = output.indexOf("\n", offset) + 1;
      const [, type, size] = output.toString("utf8", offset, start - 1).split(" ");
      offset = start;
      if (type !== "blob") continue;
      const end = start + Number(size);
      const text = output.toString("utf8", start, end);
      offset = end + 1;
      mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      writeFileSync(path.join(root, name), text);
      texts.set(name, text);
    }
    return texts;
  }
}

/** A folder of git clones, each in a folder `owner+name`. */
export class Clones {
  #folder;
  /** The command that gets each repository or commit that was asked for in vain. */
  missing = new Set();

  constructor(folder) {
    this.#folder = folder;
  }

  /** The files of `repo` at `commit`, or at its first parent. */
  snapshot(repo, commit, { parent = false } = {}) {
    const directory = this.#gitDirectoryOf(repo);
    if (!directory) {
      this.missing.add(`git clone --bare ${urlOf(repo)} ${quoted(path.join(this.#folder, folderNameOf(repo)))}`);
      return undefined;
    }
    const revision = parent ? `${commit}^` : commit;
    if (holdsCommit(directory, revision)) return new Snapshot(directory, revision);
    const deepen = existsSync(path.join(directory, "shallow")) ? " --unshallow" : "";
    this.missing.add(`git --git-dir ${quoted(directory)} fetch${deepen} ${urlOf(repo)} ${commit}`);
    return undefined;
  }

  /** GitHub ignores the case of a name. */
  #gitDirectoryOf(repo) {
    const names = isFolder(this.#folder) ? readdirSync(this.#folder) : [];
    const name = names.find((one) => one.toLowerCase() === folderNameOf(repo).toLowerCase());
    return name && gitDirectoryBelow(path.join(this.#folder, name));
  }
}
