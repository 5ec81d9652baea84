export default {
  data: () => ({ dirty: false }),
  created() {
    this.$store.subscribe(() => { this.dirty = true; }); // expect
  },
};
