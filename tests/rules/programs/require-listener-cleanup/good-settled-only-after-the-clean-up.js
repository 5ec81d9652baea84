export function nextMessage(client) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => console.warn("slow"), 1000);
    function take(text) {
      try {
        clearTimeout(timer);
        client.off("message", take);
        resolve(parse(text));
      } catch (error) {
        reject(error);
      }
    }
    client.on("message", take);
  });
}

export function exchange(job, signal) {
  return new Promise((resolve) => {
    let isAnswered = false;
    const cancel = () => job.cancel();
    signal.addEventListener("abort", cancel);
    job.whenAnswered(() => {
      isAnswered = true;
      signal.removeEventListener("abort", cancel);
    });
    job.whenSent(() => {
      if (isAnswered) resolve();
    });
  });
}
