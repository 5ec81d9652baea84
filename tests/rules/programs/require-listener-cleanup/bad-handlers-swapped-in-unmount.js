import { Component } from "react";

export class Connectivity extends Component {
  state = { online: true };
  up = () => this.setState({ online: true });
  down = () => this.setState({ online: false });

  componentDidMount() {
    window.addEventListener("online", this.up);
    window.addEventListener("offline", this.down); // or-here
  }

  componentWillUnmount() { // or-here
    window.removeEventListener("online", this.up);
    window.removeEventListener("offline", this.up); // expect
  }

  render() {
    return this.state.online ? null : "offline";
  }
}
