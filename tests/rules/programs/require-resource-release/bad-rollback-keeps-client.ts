interface PoolClient { query(text: string): Promise<string[]>; release(): void }
interface Pool { connect(): Promise<PoolClient> }

export async function transfer(pool: Pool): Promise<void> {
  const client = await pool.connect(); // expect
  try {
    await client.query("update accounts set settled = true");
    client.release();
  } catch (error) {
    await client.query("rollback");
    throw error;
  }
}
