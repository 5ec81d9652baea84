interface Subscription { unsubscribe(): void }
interface Observable<T> { pipe(...steps: unknown[]): Observable<T>; subscribe(run: (value: T) => void): Subscription }
declare class Component<P = object> { props: P; setState(state: object): void }

export class Chat extends Component<{ join(): Promise<Observable<string>> }> {
  private messages?: Subscription;
  async componentDidMount(): Promise<void> {
    const room = await this.props.join();
    this.messages = room.subscribe((last) => this.setState({ last })); // expect
  }
  componentWillUnmount(): void { this.messages?.unsubscribe(); }
}
