import { exec } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { inject } from "vitest";
import { ROOT } from "../corpus/packages.js";

export const TARBALL = inject("tarball");
export const TYPESCRIPT_6 = "typescript@6.0.3 typescript-eslint@8.74.0 @types/node@20.19.43";
export const TYPESCRIPT_5 = "typescript@5.9.3 typescript-eslint@8.74.0 @types/node@20.19.43";

/** The code blocks under one heading of a page. */
export function recipes(heading, page = "docs/setup.md") {
  const section = readFileSync(path.join(ROOT, page), "utf8")
    .split(/^## /m)
    .find((part) => part.startsWith(`${heading}\n`));
  return [...section.matchAll(/```\w+\n(.*?)```/gs)].map(([, text]) => text);
}

/** What npm and vitest add to the environment would point the tools back at this checkout. */
function userEnvironment() {
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|VITEST|GIT_|INIT_CWD)/.test(name),
  );
  const PATH = process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes("node_modules"));
  return {
    ...Object.fromEntries(own),
    PATH: PATH.join(path.delimiter),
    NO_COLOR: "1",
    npm_config_prefer_offline: "true",
  };
}

/** Someone's project, in a temporary folder outside the checkout. */
export class Project {
  folder = mkdtempSync(path.join(path.dirname(TARBALL), "project-"));

  constructor(files = {}) {
    this.write({ "package.json": '{ "private": true, "type": "module" }', ...files });
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
      writeFileSync(path.join(this.folder, name), text);
    }
  }

  read(name) {
    return readFileSync(path.join(this.folder, name), "utf8");
  }

  run(command) {
    return new Promise((resolve) => {
      exec(command, { cwd: this.folder, env: userEnvironment(), maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? -1) : 0, stdout, stderr }),
      );
    });
  }

  /** Runs a command that must succeed. */
  async must(command) {
    const { status, stdout, stderr } = await this.run(command);
    if (status !== 0) throw new Error(`${command} exited with ${status}:\n${stdout}\n${stderr}`);
    return stdout;
  }

  install(packages) {
    return this.must(
      `npm install --save-dev --save-exact ${packages} && ${recipes("Install")[0].replace("<tarball>", TARBALL)}`,
    );
  }

  /** Runs an ESLint command and gives its results. */
  async lint(command) {
    const { status, stdout, stderr } = await this.run(`${command.trim()} --format json`);
    if (status > 1 || !stdout) throw new Error(`${command} exited with ${status}:\n${stderr}`);
    return JSON.parse(stdout);
  }

  async findings(command) {
    const results = await this.lint(command);
    return results
      .flatMap(({ filePath, messages }) => messages.map((message) => describeFinding(path.basename(filePath), message)))
      .sort();
  }
}

export function describeFinding(name, { line, column, ruleId, message }) {
  return `${name}:${line}:${column} ${ruleId} ${message}`;
}
