export function saveAll(reports) {
  for (const report of reports) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(report);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 100);
  }
}
