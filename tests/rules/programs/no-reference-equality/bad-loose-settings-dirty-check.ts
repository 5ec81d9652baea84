interface Settings { theme: string; fontSize: number }

export function saveIfDirty(current: Settings, storage: Storage): void {
  const stored: Settings = JSON.parse(storage.getItem("settings") ?? "{}");
  if (stored != current) { // expect
    storage.setItem("settings", JSON.stringify(current));
  }
}
