interface PoolClient { query(text: string): Promise<string[]>; release(): void }
interface Pool { connect(): Promise<PoolClient> }

export async function countRows(pool: Pool): Promise<number> {
  let client: PoolClient | undefined;
  try {
    client = await pool.connect();
    return (await client.query("select id from rows")).length;
  } finally {
    client?.release();
  }
}
