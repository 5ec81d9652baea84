const sessions = new Map();

export function track(socket) {
  sessions.set(socket.id, socket); // expect
  socket.on("disconnect", () => {
    delete sessions[socket.id]; // or-here
  });
}
export const online = () => sessions.size;
