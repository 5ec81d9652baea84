export class Search {
  current = null;
  async run(query, load, show) {
    const controller = new AbortController();
    this.current?.abort();
    this.current = controller;
    const results = await load(query, controller.signal);
    if (this.current !== controller) return;
    show(results);
  }
}
