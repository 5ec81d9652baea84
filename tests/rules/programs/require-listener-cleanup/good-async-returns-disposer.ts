import type { EventEmitter } from "node:events";

export async function mirrorScores(feed: EventEmitter & { join(room: string): Promise<void> }, board: Map<string, number>) {
  await feed.join("scores");
  const update = (team: string, points: number) => board.set(team, points);
  feed.on("score", update);
  return {
    unsubscribe() {
      feed.off("score", update);
    },
  };
}
