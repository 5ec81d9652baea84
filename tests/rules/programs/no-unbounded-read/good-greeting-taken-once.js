export function sniffGreetings(sockets, done) {
  const greetings = [];
  for (const socket of sockets) {
    socket.once("data", (first) => {
      greetings.push(first.toString("latin1"));
      socket.destroy();
      done(greetings);
    });
  }
}
