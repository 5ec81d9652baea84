export class Tokens {
  #refreshing: Promise<string> | null = null;

  async refresh(request: () => Promise<string>): Promise<string> {
    this.#refreshing ??= request();
    try {
      return await this.#refreshing;
    } finally {
      this.#refreshing = null;
    }
  }
}
