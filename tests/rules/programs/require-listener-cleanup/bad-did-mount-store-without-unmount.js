import React from "react";
import CartStore from "./cart-store.js";

export default class CartCount extends React.Component {
  state = { count: 0 };
  refresh = () => this.setState({ count: CartStore.count() });

  componentDidMount() { // or-here
    CartStore.addChangeListener(this.refresh); // expect
  }

  render() {
    return String(this.state.count);
  }
}
