export function measure(run: () => boolean, note: (count: number) => void): void {
  const observer = new PerformanceObserver((list) => note(list.getEntries().length)); // or-here
  observer.observe({ entryTypes: ["measure"] }); // expect
  if (!run()) return;
  observer.disconnect();
}
