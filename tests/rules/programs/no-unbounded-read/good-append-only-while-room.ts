import { spawn } from "node:child_process";

const MAX_OUTPUT = 200_000;

export function lint(file: string): Promise<string> {
  const child = spawn("shellcheck", [file]);
  let output = "";
  const keep = (bytes: Buffer) => {
    const room = MAX_OUTPUT - output.length;
    if (room > 0) output += bytes.toString().slice(0, room);
  };
  child.stdout.on("data", keep);
  child.stderr.on("data", keep);
  return new Promise((resolve) => child.on("close", () => resolve(output)));
}
