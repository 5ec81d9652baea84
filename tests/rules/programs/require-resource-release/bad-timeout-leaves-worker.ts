export function solve(puzzle: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const worker = new Worker("solver.js"); // expect
    const limit = setTimeout(() => reject(new Error("too hard")), 10_000);
    worker.onmessage = (event) => {
      clearTimeout(limit);
      worker.terminate();
      resolve(String(event.data));
    };
    worker.postMessage(puzzle);
  });
}
