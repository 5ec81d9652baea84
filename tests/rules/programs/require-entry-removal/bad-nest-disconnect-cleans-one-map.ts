interface Client { id: string; send(text: string): void }

export class ChatGateway {
  private readonly clients = new Map<string, Client>();
  private readonly joinedAt = new Map<string, number>();
  handleConnection(client: Client): void {
    this.clients.set(client.id, client);
    this.joinedAt.set(client.id, Date.now()); // expect
  }
  handleDisconnect(client: Client): void {
    this.clients.delete(client.id);
  }
}
