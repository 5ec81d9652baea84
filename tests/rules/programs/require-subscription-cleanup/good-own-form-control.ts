interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare class FormControl { constructor(value: string); readonly valueChanges: Observable<string> }

export class FilterComponent {
  readonly query = new FormControl("");
  length = 0;
  ngOnInit(): void {
    this.query.valueChanges.subscribe((text) => (this.length = text.length));
  }
}
