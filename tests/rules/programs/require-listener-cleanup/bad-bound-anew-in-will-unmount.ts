declare class Component<P = object> { props: P; setState(state: object): void }

export class Ruler extends Component {
  measure(): void { this.setState({ width: innerWidth }); }
  componentDidMount(): void {
    window.addEventListener("resize", this.measure.bind(this)); // expect
  }
  componentWillUnmount(): void {
    window.removeEventListener("resize", this.measure.bind(this)); // or-here
  }
}
