export function downloadBlob(response) {
  const reader = response.body.getReader();
  const pieces = [];
  function pump() { // or-here
    return reader.read().then(({ done, value }) => { // or-here
      if (done) return new Blob(pieces);
      pieces.push(value); // expect
      return pump(); // or-here
    });
  }
  return pump();
}
