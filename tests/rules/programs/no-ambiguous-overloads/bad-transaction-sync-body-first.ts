export interface Tx { run(sql: string): void }

export interface Database {
  close(): void;
  transaction(name: string, body: (tx: Tx) => void): void; // or-here
  transaction(name: string, body: (tx: Tx) => Promise<void>): Promise<void>; // expect
}

export const migrate = (db: Database) => db.transaction("v2", async (tx) => tx.run("vacuum"));
