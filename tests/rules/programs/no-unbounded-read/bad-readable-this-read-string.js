export function whole(stream, done) {
  let text = "";
  stream.on("readable", function () { // or-here
    for (let piece; (piece = this.read()) !== null; ) { // or-here
      text += piece; // expect
    }
  });
  stream.on("end", () => done(text));
}
