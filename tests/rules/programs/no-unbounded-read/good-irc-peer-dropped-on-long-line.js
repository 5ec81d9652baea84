export function attach(socket, onLine) {
  let inbox = "";
  socket.setEncoding("utf8");
  socket.on("data", (text) => {
    if (inbox.length + text.length > 131072) {
      socket.destroy(new Error("excess flood"));
      return;
    }
    inbox += text;
    const lines = inbox.split("\r\n");
    inbox = lines.pop();
    lines.forEach(onLine);
  });
}
