import { spawn } from "node:child_process";

export function transcode(file: string, signal: AbortSignal): Promise<number | null> {
  const child = spawn("ffmpeg", ["-i", file, "out.webm"], { stdio: "ignore" });
  return new Promise((resolve, reject) => {
    child.once("error", reject);
    child.once("close", resolve);
    signal.addEventListener("abort", () => child.kill("SIGTERM")); // expect
  });
}
