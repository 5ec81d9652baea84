export async function allLines(response: Response): Promise<string[]> {
  let lines: string[] = [];
  for await (const text of response.body!.pipeThrough(new TextDecoderStream())) { // or-here
    lines = [...lines, ...text.split("\n")]; // expect
  }
  return lines;
}
