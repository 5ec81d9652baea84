declare function createEffect(hook: () => unknown): void;

// Solid passes an effect's result to its next run, and never calls it.
export function followRoom(room: () => { subscribe(run: () => void): () => void }, refresh: () => void): void {
  createEffect(() => {
    const leave = room().subscribe(refresh); // expect
    return () => leave(); // or-here
  });
}
