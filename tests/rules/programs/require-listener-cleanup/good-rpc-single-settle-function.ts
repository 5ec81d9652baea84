export function ping(port: MessagePort, id: number): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (alive: boolean) => {
      clearTimeout(deadline);
      port.removeEventListener("message", onPong);
      resolve(alive);
    };
    const onPong = (event: MessageEvent) => {
      if (event.data === id) settle(true);
    };
    const deadline = setTimeout(() => settle(false), 2000);
    port.postMessage(id);
    port.addEventListener("message", onPong);
  });
}
