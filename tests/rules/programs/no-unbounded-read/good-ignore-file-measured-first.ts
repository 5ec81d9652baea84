import { open } from "node:fs/promises";
export async function ignoreText(path: string): Promise<string> {
  const handle = await open(path);
  try {
    const { size } = await handle.stat();
    if (size > 100_000) return "";
    let text = "";
    for await (const piece of handle.createReadStream({ encoding: "utf8" })) {
      text += piece;
    }
    return text;
  } finally {
    await handle.close();
  }
}
