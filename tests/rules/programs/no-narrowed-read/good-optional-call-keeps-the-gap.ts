import type { Socket } from "node:net";
export function echoText(socket: Socket, show: (text: string) => void): void {
  socket.on("readable", () => {
    for (;;) {
      const text: string | undefined = socket.read()?.toString("utf8");
      if (text === undefined) return;
      show(text);
    }
  });
}
