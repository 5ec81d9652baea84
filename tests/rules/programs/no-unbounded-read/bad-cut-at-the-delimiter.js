export function readHead(socket, done) {
  let head = "";
  socket.on("data", (chunk) => {
    head += chunk; // expect
    const found = head.match(/\r\n\r\n/);
    if (found) {
      head = head.substring(0, found.index);
      done(head);
    }
  });
}
