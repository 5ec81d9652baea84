interface PoolClient { query(text: string): Promise<string[]>; release(): void }
interface Pool { connect(): Promise<PoolClient> }

class Session {
  constructor(private readonly client: PoolClient) {}
  end(): void { this.client.release(); }
}

export async function beginSession(pool: Pool): Promise<Session> {
  const client = await pool.connect();
  return new Session(client);
}
