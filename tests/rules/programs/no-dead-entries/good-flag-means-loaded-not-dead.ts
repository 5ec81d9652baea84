interface Plugin {
  setUp(): void;
  run(text: string): string;
}

export class Pipeline {
  private readonly entries: { plugin: Plugin; initialized: boolean }[] = [];

  use(plugin: Plugin): void {
    this.entries.push({ plugin, initialized: false });
  }

  process(text: string): string {
    for (const entry of this.entries) {
      if (!entry.initialized) {
        entry.plugin.setUp();
        entry.initialized = true;
      }
      text = entry.plugin.run(text);
    }
    return text;
  }
}
