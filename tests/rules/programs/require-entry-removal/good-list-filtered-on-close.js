let viewers = [];

export function serve(server) {
  server.on("connection", (viewer) => {
    viewers.push(viewer);
    viewer.once("close", () => { viewers = viewers.filter((other) => other !== viewer); });
  });
}
