import type { Interface } from "node:readline/promises";

export async function askName(rl: Interface, interrupted: () => void) {
  rl.on("SIGINT", interrupted).on("SIGTSTP", interrupted);
  try {
    const name = (await rl.question("Name: ")).trim();
    if (!name) throw new Error("empty name");
    return name;
  } finally {
    rl.off("SIGINT", interrupted).removeListener("SIGTSTP", interrupted);
  }
}
