import fs from "node:fs";

export function sizeOf(file, done) {
  fs.open(file, "r", (error, fd) => { // expect
    if (error) return done(error);
    fs.fstat(fd, (statError, stats) => {
      if (statError) return done(statError);
      fs.close(fd, () => done(null, stats.size));
    });
  });
}
