export function waitForAck(link, id, ms) {
  return new Promise((resolve, reject) => {
    const settle = (finish, value) => {
      clearTimeout(timer);
      link.off("ack", acked).off("down", dropped);
      finish(value);
    };
    const acked = (ack) => {
      if (ack.id === id) settle(resolve, ack);
    };
    const dropped = () => settle(reject, new Error("link down"));
    const timer = setTimeout(() => settle(reject, new Error("no ack")), ms);
    link.on("ack", acked).on("down", dropped);
  });
}
