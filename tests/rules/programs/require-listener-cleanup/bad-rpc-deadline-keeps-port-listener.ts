export function call(port: MessagePort, id: number, method: string) {
  return new Promise<unknown>((resolve, reject) => {
    const deadline = setTimeout(() => reject(new Error("no reply")), 5000); // or-here
    function onReply(event: MessageEvent) {
      if (event.data.id !== id) return;
      clearTimeout(deadline);
      port.removeEventListener("message", onReply); // or-here
      resolve(event.data.result);
    }
    port.addEventListener("message", onReply); // expect
    port.postMessage({ id, method });
  });
}
