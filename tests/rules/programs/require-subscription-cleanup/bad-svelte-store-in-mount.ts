declare function onMount(hook: () => unknown): void;
declare const volume: { subscribe(run: (level: number) => void): () => void };

let level = 0;
onMount(() => {
  volume.subscribe((next) => (level = next)); // expect
});
