export function digest(input, hash) {
  input.on("readable", () => {
    const chunk = input.read();
    hash.update(chunk); // expect
  });
}
