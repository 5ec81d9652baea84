export async function upload(file, signal) {
  const cancel = () => {
    signal.removeEventListener("abort", cancel);
    file.discard();
  };
  signal.addEventListener("abort", cancel); // expect
  await file.send();
}
