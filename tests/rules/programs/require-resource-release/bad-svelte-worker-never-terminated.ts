declare function onMount(hook: () => unknown): void;

let suggestions: string[] = [];
onMount(() => {
  const speller = new Worker("speller.js"); // expect
  speller.onmessage = (event) => (suggestions = event.data);
});
