export function retry(task, options) {
  return new Promise((resolve, reject) => {
    options = { tries: 3, ...options };
    options.signal.addEventListener("abort", () => reject(options.signal.reason)); // expect
    task(options.tries, resolve);
  });
}

export async function poll(url, all) {
  const { interval, ...rest } = all;
  rest.signal.addEventListener("abort", () => console.log(interval)); // expect
  await fetch(url);
}

export async function send(url, given) {
  const settings = Object.assign({}, given);
  settings.signal.addEventListener("abort", () => console.log(url)); // expect
  await fetch(url);
}
