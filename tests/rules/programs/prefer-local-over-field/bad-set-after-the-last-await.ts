import { readFile } from "node:fs/promises";

interface Manifest {
  dependencies?: Record<string, string>;
}

export class Auditor {
  private manifest: Manifest | undefined; // expect

  async dependenciesOf(path: string): Promise<string[]> {
    const text = await readFile(path, "utf8");
    this.manifest = JSON.parse(text) as Manifest; // or-here
    return Object.keys(this.manifest?.dependencies ?? {});
  }
}
