import { onMounted, ref } from "vue";

export function usePointerX() {
  const x = ref(0);
  function track(event) {
    x.value = event.clientX;
  }
  onMounted(() => { // or-here
    document.addEventListener("pointermove", track); // expect
  });
  return x;
}
