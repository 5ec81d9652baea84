export default {
  mounted() {
    this.clock = setInterval(this.tick, 1000);
    this.poller = setInterval(this.reload, 15000);
    this.idle = setTimeout(this.logOut, 600000); // expect
  },
  beforeUnmount() {
    clearInterval(this.clock);
    clearInterval(this.poller);
  },
};
