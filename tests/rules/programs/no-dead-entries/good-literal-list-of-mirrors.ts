const mirrors = [
  { name: "primary", dead: false },
  { name: "secondary", dead: false },
  { name: "archive", dead: false },
];

export async function download(get: (mirror: string) => Promise<string>): Promise<string> {
  for (const mirror of mirrors) {
    if (mirror.dead) continue;
    try {
      return await get(mirror.name);
    } catch {
      mirror.dead = true;
    }
  }
  throw new Error("no mirror left");
}
