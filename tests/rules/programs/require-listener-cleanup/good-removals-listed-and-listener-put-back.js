export function waitForPort(log) {
  return new Promise((resolve) => {
    const undo = [() => log.off("line", look)];
    function look(line) {
      runAll(undo);
      resolve(line);
    }
    log.on("line", look);
  });
}

function ignore() {}

export class Peer {
  fail(error) {
    this.link.removeAllListeners("error");
    this.link.on("error", ignore);
    this.report(error);
    this.close();
  }
  close() {
    this.link.removeAllListeners("error");
    this.link.on("error", ignore);
  }
}
