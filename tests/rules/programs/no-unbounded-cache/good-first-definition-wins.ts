type Command = (args: string[]) => void;

const commands: Record<string, Command> = {};

export function defineCommand(name: string, command: Command): Command {
  if (!commands[name]) commands[name] = command;
  return commands[name];
}

export function run([name, ...args]: string[]): void {
  commands[name]?.(args);
}
