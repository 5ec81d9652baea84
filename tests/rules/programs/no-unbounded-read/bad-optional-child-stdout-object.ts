import type { ChildProcess } from "node:child_process";

export function outputOf(child: ChildProcess): Promise<{ out: string; code: number | null }> {
  const result = { out: "", code: null as number | null };
  child.stdout?.setEncoding("utf8").on("data", (text: string) => { // or-here
    result.out = result.out + text; // expect
  });
  return new Promise((resolve) => child.once("close", (code) => resolve({ ...result, code })));
}
