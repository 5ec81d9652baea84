interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare function of<T>(...values: T[]): Observable<T>;

export class SizesComponent {
  largest = "";
  ngOnInit(): void {
    of("S", "M", "L").subscribe((size) => (this.largest = size));
  }
}
