import { onMounted, onBeforeUnmount, ref } from "vue";

export function usePasted() {
  const text = ref("");
  onMounted(() => {
    const pasted = (event) => (text.value = event.clipboardData.getData("text"));
    document.addEventListener("paste", pasted);
    onBeforeUnmount(() => document.removeEventListener("paste", pasted));
  });
  return text;
}
