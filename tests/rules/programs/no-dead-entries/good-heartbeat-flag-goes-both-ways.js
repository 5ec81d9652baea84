const peers = [];

export function register(socket) {
  const peer = { socket, alive: true };
  peers.push(peer);
  socket.on("pong", () => {
    peer.alive = true;
  });
}

export function probe() {
  const answered = peers.filter((peer) => peer.alive).length;
  for (const peer of peers) {
    peer.alive = false;
    peer.socket.ping();
  }
  return answered;
}
