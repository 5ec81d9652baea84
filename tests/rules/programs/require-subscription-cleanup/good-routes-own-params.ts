interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare class ActivatedRoute { readonly params: Observable<{ id: string }> }

export class RecipeComponent {
  id = "";
  constructor(private readonly route: ActivatedRoute) {}
  ngOnInit(): void {
    this.route.params.subscribe(({ id }) => (this.id = id));
  }
}
