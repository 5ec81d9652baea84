export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export interface Progress {
  show(status: string, file?: string): void;
  clear(): void;
}

const ERASE_LINE = "\r\u001B[K";
const USUAL_COLUMNS = 80;

/** One line that rewrites itself on a terminal, and nothing anywhere else. */
export function progressOn(output: Output, nameOf: (file: string) => string): Progress {
  function write(line: string): void {
    if (output.isTTY) output.write(ERASE_LINE + line);
  }
  return {
    show(status, file) {
      // A line that wraps cannot be erased. A terminal that does not know its width says 0.
      const width = ((output.columns ?? 0) || USUAL_COLUMNS) - 1;
      const room = width - status.length - 1;
      const name = file === undefined ? "" : nameOf(file);
      const shortened = name.length > room ? `…${name.slice(name.length - room + 1)}` : name;
      write(`${status} ${shortened}`.slice(0, width));
    },
    clear() {
      write("");
    },
  };
}
