export function download(blob, name) {
  const link = document.createElement("a");
  const address = URL.createObjectURL(blob); // expect
  link.href = address;
  link.download = name;
  link.click();
  URL.revokeObjectURL(blob); // or-here
}
