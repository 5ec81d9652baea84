export class Highlighter {
  private readonly worker = new Worker("highlight.js");
  private nextId = 0;

  highlight(code: string): Promise<string> {
    const id = this.nextId++;
    return new Promise((resolve) => {
      this.worker.addEventListener("message", ({ data }) => { // expect
        if (data.id === id) resolve(data.html);
      });
      this.worker.postMessage({ id, code });
    });
  }
}
