export function sleep(ms, controller) {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, ms);
    controller.signal.addEventListener("abort", reject); // expect
  });
}
