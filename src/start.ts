import { survey } from "./survey/survey.js";

// npm runs scripts in the package's root, and says in INIT_CWD where the command was typed.
const { report, failed } = await survey(
  process.argv[2],
  process.env.INIT_CWD ?? ".",
  new URL("../rules", import.meta.url),
);
console[failed ? "error" : "log"](report);
process.exitCode = failed ? 2 : 0;
