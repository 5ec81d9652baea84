declare function onMount(hook: () => unknown): void;

export function followTide(load: () => Promise<void>): void {
  onMount(async () => {
    await load();
    const refresh = setInterval(load, 60_000); // expect
    return () => clearInterval(refresh); // or-here
  });
}
