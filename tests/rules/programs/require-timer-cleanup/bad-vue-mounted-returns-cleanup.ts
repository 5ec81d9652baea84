declare function onMounted(hook: () => unknown): void;

export function useCarousel(next: () => void): void {
  onMounted(() => {
    const turning = setInterval(next, 4_000); // expect
    return () => clearInterval(turning); // or-here
  });
}
