export function call(bus, request) {
  return new Promise((resolve, reject) => {
    const cancel = () => reject(new Error("gone"));
    bus.on("dispose", cancel);
    request.on("close", () => bus.off("dispose", cancel));
    request.send(resolve);
  });
}

export function peek(feed, bag) {
  return new Promise((resolve) => {
    const take = (item) => {
      bag.dispose();
      resolve(item);
    };
    bag.push(toDisposable(() => feed.off("item", take)));
    feed.on("item", take);
  });
}

export function patch(store, channel) {
  const forward = (event) => store.take(event);
  channel.addEventListener("message", forward);
  store.prepare();
  const close = store.close.bind(store);
  store.close = () => {
    channel.removeEventListener("message", forward);
    close();
  };
}
