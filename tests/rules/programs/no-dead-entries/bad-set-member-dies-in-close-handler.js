const clients = new Set(); // or-here

export function accept(socket) {
  const client = { socket, alive: true };
  clients.add(client); // or-here
  socket.on("close", () => {
    client.alive = false; // expect
  });
}

export function broadcast(text) {
  for (const client of clients) {
    if (client.alive) client.socket.write(text);
  }
}
