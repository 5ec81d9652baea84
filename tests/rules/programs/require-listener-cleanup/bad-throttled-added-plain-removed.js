import throttle from "lodash/throttle";

export default {
  data: () => ({ width: 0 }),
  mounted() {
    window.addEventListener("resize", throttle(this.measure, 100)); // or-here
  },
  beforeUnmount() { // or-here
    window.removeEventListener("resize", this.measure); // expect
  },
  methods: {
    measure() {
      this.width = this.$el.clientWidth;
    },
  },
};
