interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare class Subject { next(): void; complete(): void }
declare function takeUntil(notifier: Subject): unknown;

// takeUntil waits for a value, and completing gives none.
export class GateComponent {
  private readonly gone$ = new Subject();
  gate = "";
  constructor(private readonly flights: { gate$: Observable<string> }) {}
  ngOnInit(): void {
    this.flights.gate$.pipe(takeUntil(this.gone$)).subscribe((gate) => (this.gate = gate)); // expect
  }
  ngOnDestroy(): void {
    this.gone$.complete(); // or-here
  }
}
