export default {
  mounted() {
    const hide = () => { this.open = false; };
    this.$root.$on("navigate", hide);
    this.$once("hook:beforeDestroy", () => this.$root.$off("navigate", hide));
  },
};
