declare class Component<P = object> { props: P; setState(state: object): void }

export class Stopwatch extends Component {
  private ticker = 0;
  componentDidMount(): void {
    this.ticker = window.setInterval(() => this.setState({ now: Date.now() }), 100); // expect
  }
  private stopTicking(): void {
    window.clearInterval(this.ticker);
  }
}
