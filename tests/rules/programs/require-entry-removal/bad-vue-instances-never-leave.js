const menus = new Set();

export default {
  data: () => ({ open: false }),
  mounted() {
    menus.add(this); // expect
  },
  beforeUnmount() {
    this.open = false;
  },
  methods: {
    closeAll() { for (const menu of menus) menu.open = false; },
  },
};
