import type { EventEmitter } from "node:events";

export function untilElected(cluster: EventEmitter): Promise<string> {
  return new Promise((resolve, reject) => { // or-here
    const detach = () => {
      cluster.off("leader", elected); // or-here
      cluster.off("split", failed); // or-here
    };
    const elected = (id: string) => {
      detach();
      resolve(id);
    };
    const failed = () => reject(new Error("split vote")); // or-here
    cluster.on("leader", elected); // expect
    cluster.on("split", failed); // or-here
  });
}
