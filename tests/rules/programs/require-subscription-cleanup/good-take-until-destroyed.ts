interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare function takeUntilDestroyed(ref?: object): unknown;

export class BellComponent {
  unread = 0;
  constructor(inbox: { unread$: Observable<number> }) {
    const unread$ = inbox.unread$.pipe(takeUntilDestroyed());
    unread$.subscribe((count) => (this.unread = count));
  }
  ngOnDestroy(): void { this.unread = 0; }
}
