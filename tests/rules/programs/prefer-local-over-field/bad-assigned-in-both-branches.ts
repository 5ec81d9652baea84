export class Greeter {
  #names: string[] = []; // expect

  greet(input: string | string[]): string {
    if (typeof input === "string") {
      this.#names = input.split(","); // or-here
    } else {
      this.#names = [...input]; // or-here
    }
    return `Hello ${this.#names.map((name) => name.trim()).join(" and ")}`;
  }
}
