export function asDataUrl(file) {
  const reader = new FileReader();
  const result = new Promise((resolve, reject) => {
    reader.addEventListener("load", () => resolve(reader.result));
    reader.addEventListener("error", () => reject(reader.error));
    reader.addEventListener("abort", () => reject(new Error("aborted")));
  });
  reader.readAsDataURL(file);
  return result;
}
