import debounce from "lodash/debounce";

export default {
  name: "StickyToc",
  data: () => ({ offset: 0 }),
  mounted() {
    window.addEventListener("scroll", debounce(this.track, 80)); // or-here
  },
  beforeUnmount() { // or-here
    window.removeEventListener("scroll", this.track); // expect
  },
  methods: {
    track() {
      this.offset = window.scrollY;
    },
  },
};
