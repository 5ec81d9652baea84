import { createApp } from "./app.js";

const app = createApp();

process.on("unhandledRejection", (reason) => {
  console.error(reason);
  process.exit(1);
});
for (const name of ["SIGINT", "SIGTERM"]) {
  process.once(name, () => app.close().then(() => process.exit(0)));
}
await app.start();
