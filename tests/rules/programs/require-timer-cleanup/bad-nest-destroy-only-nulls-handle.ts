export class OutboxService {
  private flusher: NodeJS.Timeout | null = null;
  constructor(private readonly outbox: { flush(): void }) {}
  onModuleInit(): void {
    this.flusher = setInterval(() => this.outbox.flush(), 2_000); // expect
  }
  onModuleDestroy(): void {
    this.flusher = null; // or-here
  }
}
