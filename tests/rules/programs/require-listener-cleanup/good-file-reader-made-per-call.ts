export function toDataUrl(blob: Blob): Promise<string> {
  const reader = new FileReader();
  const result = new Promise<string>((resolve, reject) => {
    reader.addEventListener("load", () => resolve(String(reader.result)));
    reader.addEventListener("error", () => reject(reader.error));
    reader.addEventListener("abort", () => reject(new Error("aborted")));
  });
  reader.readAsDataURL(blob);
  return result;
}
