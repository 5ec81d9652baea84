declare function Injectable(options?: { providedIn: "root" }): (target: unknown, context?: unknown) => void;

@Injectable({ providedIn: "root" })
export class ClockService {
  now = Date.now();
  constructor() {
    setInterval(() => (this.now = Date.now()), 1_000);
  }
}
