interface Session {
  readLine(): Promise<string>;
  reply(code: number): void;
}
export async function receiveMail(session: Session): Promise<string> {
  const message = { text: "" };
  session.reply(354);
  while (true) { // or-here
    const line = await session.readLine(); // or-here
    if (line === ".") break;
    message.text += `${line.replace(/^\./, "")}\r\n`; // expect
  }
  session.reply(250);
  return message.text;
}
