declare function onMount(hook: () => unknown): void;

export function animateFlag(draw: () => void): void {
  onMount(() => {
    let frame = requestAnimationFrame(function wave() {
      frame = requestAnimationFrame(wave);
      draw();
    });
    return () => cancelAnimationFrame(frame);
  });
}
