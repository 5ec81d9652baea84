import { onBeforeUnmount, onMounted, ref } from "vue";
import debounce from "lodash/debounce";

export function useViewportHeight() {
  const height = ref(0);
  const update = debounce(() => (height.value = window.innerHeight), 50);
  onMounted(() => window.addEventListener("resize", update));
  onBeforeUnmount(() => {
    window.removeEventListener("resize", update);
    update.cancel();
  });
  return height;
}
