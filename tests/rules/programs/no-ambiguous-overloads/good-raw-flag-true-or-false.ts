export interface Row { id: number }

export interface Query {
  run(sql: string, options: { raw: true }): Promise<unknown[][]>;
  run(sql: string, options?: { raw?: false }): Promise<Row[]>;
}

export const rawRows = (query: Query) => query.run("select 1", { raw: true });
