import { createApp } from "./app.js";

async function main() {
  const app = await createApp();
  process.on("unhandledRejection", (reason) => console.error(reason));
  process.once("SIGTERM", () => app.close().then(() => process.exit(0)));
  await app.listen();
}

main();
