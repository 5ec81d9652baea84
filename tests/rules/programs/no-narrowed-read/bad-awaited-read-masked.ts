interface SerialLine {
  read(): Promise<number>;
}

export async function relay(line: SerialLine, put: (octet: number) => void): Promise<void> {
  let octet: number;
  while ((octet = (await line.read()) & 0xff) >= 0) { // expect
    put(octet);
  }
}
