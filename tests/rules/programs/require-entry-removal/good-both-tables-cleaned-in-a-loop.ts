export class Sessions {
  private readonly names = new Map<string, string>();
  private readonly since = new Map<string, number>();
  handleConnection(id: string, name: string): void {
    this.names.set(id, name);
    this.since.set(id, Date.now());
  }
  handleDisconnect(id: string): void {
    for (const table of [this.names, this.since]) table.delete(id);
  }
}
