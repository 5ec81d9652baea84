export function ask(socket, question) {
  return new Promise((resolve, reject) => {
    if (socket.writable) {
      const answered = (reply) => {
        socket.off("data", answered);
        resolve(reply);
      };
      socket.on("data", answered);
      try {
        socket.write(question);
      } catch (error) {
        socket.off("data", answered);
        reject(error);
      }
    }
  });
}
