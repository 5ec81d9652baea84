// The two cancellers share one pool of handles.
export default {
  mounted() {
    this.dismissal = setTimeout(() => this.$emit("dismiss"), 8000);
  },
  beforeDestroy() {
    clearInterval(this.dismissal);
  },
};
