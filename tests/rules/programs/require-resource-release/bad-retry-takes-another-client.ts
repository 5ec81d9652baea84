interface PoolClient { query(text: string): Promise<string[]>; release(): void }
interface Pool { connect(): Promise<PoolClient> }

export async function readStock(pool: Pool): Promise<string[]> {
  for (let attempt = 0; attempt < 3; attempt++) {
    const client = await pool.connect(); // expect
    const rows = await client.query("select * from stock").catch(() => null);
    if (!rows) continue;
    client.release();
    return rows;
  }
  return [];
}
