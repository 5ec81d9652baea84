process.stdin.on("readable", () => {
  for (;;) {
    const chunk = process.stdin.read();
    if (chunk == null) return;
    const answer = String(chunk).trim();
    if (!answer) continue;
    console.log(answer);
  }
});
