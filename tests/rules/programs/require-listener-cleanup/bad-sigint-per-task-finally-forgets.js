const { mkdtemp, rm } = require("node:fs/promises");
const { rmSync } = require("node:fs");

exports.inScratchDir = async function (task) {
  const dir = await mkdtemp("scratch-");
  process.once("SIGINT", () => rmSync(dir, { recursive: true })); // expect
  try {
    return await task(dir);
  } finally {
    await rm(dir, { recursive: true });
  }
};
