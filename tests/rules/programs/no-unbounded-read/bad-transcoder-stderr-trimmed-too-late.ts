import { spawn } from "node:child_process";
export function transcode(args: string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    const job = { child: spawn("ffmpeg", args), log: [] as string[] };
    job.child.stdout.resume();
    job.child.stderr?.on("data", (text) => job.log.push(String(text))); // expect
    job.child.on("close", (code) => {
      if (code === 0) resolve();
      else reject(new Error(job.log.slice(-20).join("")));
    });
  });
}
