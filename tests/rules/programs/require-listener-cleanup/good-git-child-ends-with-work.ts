import { spawn } from "node:child_process";

export async function headCommit(cwd: string): Promise<string> {
  const git = spawn("git", ["rev-parse", "HEAD"], { cwd });
  let output = "";
  git.stdout.on("data", (chunk) => (output += chunk));
  const code = await new Promise<number | null>((resolve, reject) => {
    git.on("error", reject).on("close", resolve);
  });
  if (code !== 0) throw new Error(`git exited with ${code}`);
  return output.trim();
}
