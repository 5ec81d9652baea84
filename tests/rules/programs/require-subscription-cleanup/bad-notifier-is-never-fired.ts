interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare class Subject { next(): void; complete(): void }
declare function takeUntil(notifier: Subject): unknown;

export class LobbyComponent {
  private readonly destroy$ = new Subject();
  guests = 0;
  constructor(private readonly desk: { guests$: Observable<number> }) {}
  ngOnInit(): void {
    this.desk.guests$.pipe(takeUntil(this.destroy$)).subscribe((n) => (this.guests = n)); // expect
  }
}
