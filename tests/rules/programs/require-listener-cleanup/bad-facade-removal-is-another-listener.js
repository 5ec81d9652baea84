export class Body extends Base {
  off(event, listener) {
    return super.off(event, listener);
  }
  drain(signal) {
    return new Promise((resolve) => {
      const cancel = () => this.cancel();
      signal.addEventListener("abort", cancel); // expect
      this.on("close", resolve);
    });
  }
}
