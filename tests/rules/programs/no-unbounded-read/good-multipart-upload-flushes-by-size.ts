const PART_SIZE = 5 * 1024 * 1024;
export async function upload(source: AsyncIterable<Buffer>, send: (part: Buffer) => Promise<void>) {
  const queued: Buffer[] = [];
  let queuedBytes = 0;
  for await (const chunk of source) {
    queued.push(chunk);
    queuedBytes += chunk.length;
    if (queuedBytes >= PART_SIZE) {
      await send(Buffer.concat(queued.splice(0)));
      queuedBytes = 0;
    }
  }
  if (queuedBytes > 0) await send(Buffer.concat(queued));
}
