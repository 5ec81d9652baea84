import { survey } from "./survey/survey.js";

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const { INIT_CWD, npm_lifecycle_event, npm_config_loglevel } = process.env;

process.exitCode = await survey(process.argv.slice(2), {
  // npm runs scripts in the package's root, and says in INIT_CWD where the command was typed.
  cwd: INIT_CWD ?? process.cwd(),
  checkout: new URL("..", import.meta.url),
  stdout: process.stdout,
  stderr: process.stderr,
  followsNpmBanner: npm_lifecycle_event === "start" && npm_config_loglevel !== "silent",
});
