export function greeting(socket, transcript) {
  return new Promise((resolve) => {
    socket.once("data", (banner) => {
      transcript.push(banner);
      resolve(banner.toString());
    });
  });
}
