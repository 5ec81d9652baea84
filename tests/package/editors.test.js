import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { PROGRAMS } from "../rules/programs.js";
import { applyEdits } from "../rules/rewrites.js";
import { Project, recipes, TYPESCRIPT_6 } from "./project.js";
import { filesOf, LEAK, MENDED } from "./samples.js";

const project = new Project({
  "eslint.config.js": recipes("TypeScript")[0],
  "components.config.js": recipes("Vue and Svelte")[0],
});

beforeAll(() =>
  project.install(`eslint@10.17.0 ${TYPESCRIPT_6} vue-eslint-parser@10.5.1 svelte-eslint-parser@1.13.0 svelte@5.61.1`),
);

const brief = ({ messages }) =>
  messages.map(({ line, ruleId, messageId, message }) => `${line} ${ruleId} ${messageId ?? message}`);

test("each rule's docs URL opens its page in the installed package", async () => {
  project.write({
    "urls.js": 'import plugin from "eslint-plugin-watertight"; console.log(JSON.stringify(plugin.rules));',
  });
  const rules = Object.entries(JSON.parse(await project.must("node urls.js")));
  expect(rules).toHaveLength(19);
  for (const [name, { meta }] of rules) {
    expect(meta.docs.url).toContain("/node_modules/eslint-plugin-watertight/");
    expect(readFileSync(new URL(meta.docs.url), "utf8")).toMatch(`# watertight/${name}\n`);
  }
});

// These blocks run once, as a module does. Svelte's other block runs for each instance.
test.each([
  ["vue", '<script lang="ts">'],
  ["svelte", '<script lang="ts" module>'],
])("a %s script block gets the findings of a plain file", async (kind, tag) => {
  const faulty = PROGRAMS.filter(({ expected }) => expected.length > 0);
  project.write(
    Object.fromEntries(faulty.map(({ text }, i) => [`${kind}/${i + 1000}.${kind}`, `${tag}${text}</script>\n`])),
  );
  project.write(Object.fromEntries(faulty.map(({ text }, i) => [`plain/${i + 1000}.ts`, text])));
  project.write({ "plain.config.js": recipes("TypeScript")[0].replace("projectService: true", "") });
  const plain = (await project.lint("npx eslint -c plain.config.js plain")).map(brief);
  expect(plain.flat().length).toBeGreaterThan(200);
  expect((await project.lint(`npx eslint -c components.config.js ${kind}`)).map(brief)).toEqual(plain);
});

test("half-typed code makes no rule throw", async () => {
  const breakages = [
    [/"node:/g, '"missing:'],
    [/^(?:export )?(interface|type|class) (\w+)/gm, "$1 $2Renamed"],
    [/\.\w+\(/g, "$&undeclared, "],
  ];
  const broken = PROGRAMS.map((one, i) => ({ ...one, text: one.text.replace(...breakages[i % 3]) }));
  project.write(filesOf(broken));
  const results = await project.lint("npx eslint src");
  expect(results).toHaveLength(PROGRAMS.length);
  expect(results.filter(({ fatalErrorCount }) => fatalErrorCount === 0).flatMap(brief).length).toBeGreaterThan(100);
});

test.each([
  ["plain", (text) => text],
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["tabs", (text) => text.replaceAll("  ", "\t")],
  ["a shebang", (text) => text.replace(/^.*/, "#!/usr/bin/env node")],
  ["näme-名前", (text) => text.replaceAll(/\bstop\b/g, "停止").replaceAll("work", "tâche")],
])("%s: the same finding, and a suggestion in the file's own style", async (name, saved) => {
  const [before, after] = [LEAK, MENDED].map((text) => saved(`// 🌊\n${text}`));
  project.write({ [`saved/${name}.js`]: before });
  const [result] = await project.lint(`npx eslint "saved/${name}.js"`);
  expect(brief(result)).toEqual(["4 watertight/require-listener-cleanup skippedRemoval"]);
  // ESLint counts positions from after the byte-order mark.
  const unmarked = (text) => text.replace("\uFEFF", "");
  expect(applyEdits(unmarked(before), [result.messages[0].suggestions[0].fix])).toBe(unmarked(after));
});
