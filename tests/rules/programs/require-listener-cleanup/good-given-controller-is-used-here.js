export async function upload(file, controller) {
  controller.signal.addEventListener("abort", () => file.discard());
  setTimeout(() => controller.abort(), 1000);
  await file.send();
}
