declare function boot(): Promise<void>;
declare function report(error: unknown): void;

window.addEventListener("error", (event) => report(event.error));
document.addEventListener("dragover", (event) => event.preventDefault());

try {
  await boot();
} catch (error) {
  report(error);
}

export {};
