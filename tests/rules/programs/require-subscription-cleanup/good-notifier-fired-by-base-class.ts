interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare class Subject { next(): void; complete(): void }
declare function takeUntil(notifier: Subject): unknown;

abstract class Destroyable {
  protected readonly destroyed$ = new Subject();
  ngOnDestroy(): void { this.destroyed$.next(); }
}

export class LiftComponent extends Destroyable {
  floor = 0;
  constructor(private readonly lift: { floor$: Observable<number> }) { super(); }
  ngOnInit(): void {
    this.lift.floor$.pipe(takeUntil(this.destroyed$)).subscribe((floor) => (this.floor = floor));
  }
}
