declare function onDestroy(hook: () => unknown): void;
declare const locale: { subscribe(run: (code: string) => void): () => void };

let code = "en";
onDestroy(locale.subscribe((next) => (code = next)));
