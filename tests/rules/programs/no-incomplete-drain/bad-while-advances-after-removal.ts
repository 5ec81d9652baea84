export function stripDebugFlags(argv: string[]): string[] {
  let cursor = 0;
  while (cursor < argv.length) { // or-here
    if (argv[cursor].startsWith("--inspect")) {
      argv.splice(cursor, 1); // expect
    }
    cursor += 1; // or-here
  }
  return argv;
}
