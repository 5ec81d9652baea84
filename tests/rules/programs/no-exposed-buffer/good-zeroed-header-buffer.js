export function wavHeader(dataLength) {
  const header = Buffer.alloc(44);
  header.write("RIFF", 0);
  const fields = new DataView(header.buffer);
  fields.setUint32(4, dataLength + 36, true);
  fields.setUint32(40, dataLength, true);
  return header.buffer;
}
