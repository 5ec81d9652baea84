interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare function Injectable(options?: { providedIn: "root" }): (target: unknown, context?: unknown) => void;

@Injectable({ providedIn: "root" })
export class VisitsService {
  last = "";
  constructor(router: { events: Observable<string> }) {
    router.events.subscribe((address) => (this.last = address));
  }
}
