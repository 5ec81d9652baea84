import { spawn } from "node:child_process";

export function exitCodeOf(tool: string): Promise<number | null> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool);
    child.stderr.on("data", (chunk) => console.error(String(chunk)));
    child.on("error", reject).on("close", resolve);
  });
}
