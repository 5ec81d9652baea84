const commands: Record<string, (words: string[]) => void> = {};

export function defineCommand(name: string, run: (words: string[]) => void): void {
  commands[name] = run;
}
export function execute([name = "", ...words]: string[]): void {
  commands[name]?.(words);
}
