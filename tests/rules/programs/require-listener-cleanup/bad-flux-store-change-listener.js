import { Component } from "react";
import CartStore from "./cart-store.js";

export class CartCount extends Component {
  state = { count: 0 };
  sync = () => this.setState({ count: CartStore.size() });

  componentDidMount() {
    CartStore.addChangeListener(this.sync); // expect
    this.timer = setInterval(this.sync, 60000);
  }
  componentWillUnmount() { // or-here
    clearInterval(this.timer);
  }
  render() {
    return this.state.count;
  }
}
