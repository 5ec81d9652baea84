import type { Observable, Subscription } from "rxjs";

interface Api {
  blocks$: Observable<number>;
  validate$(address: string): Observable<boolean>;
}

export class AddressPage {
  private blocks?: Subscription;
  valid = false;
  height = 0;

  constructor(private api: Api) {}

  ngOnInit(): void {
    this.blocks = this.api.blocks$.subscribe((height) => (this.height = height));
    this.api.validate$("a").subscribe((valid) => (this.valid = valid));
  }

  ngOnDestroy(): void {
    this.blocks?.unsubscribe();
  }
}
