interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare class CartService { readonly total$: Observable<number> }
declare function inject<T>(token: new () => T): T;

export class CartBadgeComponent {
  private readonly cart = inject(CartService);
  total = 0;
  ngOnInit(): void {
    this.cart.total$.subscribe((total) => (this.total = total)); // expect
  }
}
