import { Chart } from "chart.js";

export default {
  mounted() {
    this.sales = new Chart(this.$refs.sales, { type: "bar" });
    this.returns = new Chart(this.$refs.returns, { type: "line" }); // expect
  },
  beforeUnmount() {
    this.sales.destroy();
  },
};
