import { spawn } from "node:child_process";

export function echoBuild(print) {
  const { stdout } = spawn("make");
  stdout.on("readable", () => {
    let text;
    while ((text = String(stdout.read()))) { // expect
      print(text);
    }
  });
}
