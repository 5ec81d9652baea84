interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare function take(count: number): unknown;
declare function first(): unknown;

export class GreetingComponent {
  name = "";
  town = "";
  constructor(private readonly user: { name$: Observable<string>; town$: Observable<string> }) {}
  ngOnInit(): void {
    this.user.name$.pipe(take(1)).subscribe((name) => (this.name = name));
    this.user.town$.pipe(first()).subscribe((town) => (this.town = town));
  }
}
