import { createInterface } from "node:readline";
export function scrollback(output) {
  const history = [];
  createInterface({ input: output }).on("line", (line) => {
    history.push(line.slice(0, 200));
    while (history.length > 1000) {
      history.shift();
    }
  });
  return () => history.join("\n");
}
