declare function Injectable(options?: { providedIn: "root" }): (target: unknown, context?: unknown) => void;

@Injectable({ providedIn: "root" })
export class SignOutService {
  private readonly channel = new BroadcastChannel("session");
  everywhere(): void { this.channel.postMessage("out"); }
}
