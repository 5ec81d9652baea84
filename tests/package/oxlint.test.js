import path from "node:path";
import { expect, test } from "vitest";
import { PROGRAMS } from "../rules/programs.js";
import { describeFinding, Project, recipes } from "./project.js";
import { expectedFindings, filesOf } from "./samples.js";

test("beside TypeScript 7, oxlint gives the findings that ESLint gives without types", async () => {
  const [script, command] = recipes("TypeScript 7 and oxlint");
  const project = new Project({ ...filesOf(PROGRAMS), "write-oxlintrc.js": script });
  await project.install("typescript@7.0.2 oxlint@1.98.0");
  const { stdout } = await project.run(`${command.trim()} --format json`);
  const findings = JSON.parse(stdout)
    // A rule that throws is reported with no code.
    .diagnostics.filter(({ code }) => code?.startsWith("watertight") ?? true)
    .map(({ filename, code, message, labels }) =>
      describeFinding(path.basename(filename), {
        ...labels[0]?.span,
        message,
        ruleId: code?.replace(/\((.*)\)/, "/$1"),
      }),
    );
  expect(findings.sort()).toEqual(expectedFindings(PROGRAMS, { typed: false }));
});
