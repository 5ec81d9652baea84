import { createSocket } from "node:dgram";

export class MetricsService {
  private readonly socket = createSocket("udp4"); // expect
  private flusher?: NodeJS.Timeout;
  onModuleInit(): void {
    this.flusher = setInterval(() => this.socket.send("alive:1|c", 8125), 10_000);
  }
  onModuleDestroy(): void { clearInterval(this.flusher); }
}
