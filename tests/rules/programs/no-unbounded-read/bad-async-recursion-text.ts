export class Transcript {
  private text = "";

  async pull(reader: ReadableStreamDefaultReader<string>): Promise<string> { // or-here
    const next = await reader.read(); // or-here
    if (next.done) return this.text;
    this.text += next.value; // expect
    return this.pull(reader); // or-here
  }
}
