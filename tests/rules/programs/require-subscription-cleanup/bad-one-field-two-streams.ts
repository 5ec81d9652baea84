interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }

export class DashboardComponent {
  private sub?: Subscription;
  speed = 0;
  fuel = 0;
  constructor(private readonly car: { speed$: Observable<number>; fuel$: Observable<number> }) {}
  ngOnInit(): void {
    this.sub = this.car.speed$.subscribe((speed) => (this.speed = speed)); // or-here
    this.sub = this.car.fuel$.subscribe((fuel) => (this.fuel = fuel)); // expect
  }
  ngOnDestroy(): void { this.sub?.unsubscribe(); }
}
