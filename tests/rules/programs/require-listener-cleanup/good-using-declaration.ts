import type { EventEmitter } from "node:events";

export async function traced(db: EventEmitter, work: () => Promise<void>) {
  const statements: string[] = [];
  const record = (sql: string) => statements.push(sql);
  db.on("query", record);
  using _detach = { [Symbol.dispose]: () => void db.off("query", record) };
  await work();
  return statements;
}
