type Command = () => void;
export class Palette {
  readonly #commands = new Map<string, Command | undefined>();
  register(name: string, command: Command): void {
    this.#commands.set(name, command);
  }
  unregisterCommand(name: string): void {
    this.#commands.set(name, undefined); // expect
  }
  names(): string[] {
    return [...this.#commands.keys()];
  }
}
