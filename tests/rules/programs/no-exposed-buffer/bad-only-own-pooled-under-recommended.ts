// preset: recommended
export function sendGiven(port: MessagePort, body: Buffer): void {
  port.postMessage({ bytes: body.buffer });
}

export function sendText(port: MessagePort, text: string): void {
  port.postMessage({ bytes: Buffer.from(text).buffer }); // expect
}
