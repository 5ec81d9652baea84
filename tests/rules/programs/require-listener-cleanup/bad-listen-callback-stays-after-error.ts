import type { Server } from "node:net";

export async function bindAny(server: Server, ports: number[]): Promise<void> {
  for (const port of ports) {
    const bound = await new Promise<boolean>((resolve) => {
      const failed = () => resolve(false);
      server.once("error", failed);
      server.listen(port, () => { // expect
        server.off("error", failed);
        resolve(true);
      });
    });
    if (bound) return;
  }
}
