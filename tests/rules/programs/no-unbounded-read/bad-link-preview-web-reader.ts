export async function pageTitle(url: string): Promise<string | undefined> {
  const response = await fetch(url);
  const reader = response.body!.getReader();
  const decoder = new TextDecoder();
  let html = "";
  for (;;) { // or-here
    const step = await reader.read(); // or-here
    if (step.done) break;
    html = html + decoder.decode(step.value, { stream: true }); // expect
  }
  return /<title>(.*?)<\/title>/.exec(html)?.[1];
}
