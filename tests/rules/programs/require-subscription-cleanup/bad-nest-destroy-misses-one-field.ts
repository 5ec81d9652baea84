interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }

export class BillingService {
  private orders?: Subscription;
  private refunds?: Subscription;
  balance = 0;
  constructor(private readonly bus: { orders$: Observable<number>; refunds$: Observable<number> }) {}
  onModuleInit(): void {
    this.orders = this.bus.orders$.subscribe((sum) => (this.balance += sum));
    this.refunds = this.bus.refunds$.subscribe((sum) => (this.balance -= sum)); // expect
  }
  onModuleDestroy(): void { this.orders?.unsubscribe(); }
}
