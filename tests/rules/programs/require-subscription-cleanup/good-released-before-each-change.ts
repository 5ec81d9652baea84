interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }

export class ChannelComponent {
  channel!: Observable<string>;
  last = "";
  private current?: Subscription;
  ngOnChanges(): void {
    this.leave();
    this.current = this.channel.subscribe((text) => (this.last = text));
  }
  private leave(): void { this.current?.unsubscribe(); }
  ngOnDestroy(): void { this.leave(); }
}
