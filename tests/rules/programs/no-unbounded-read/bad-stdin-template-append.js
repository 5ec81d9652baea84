let source = "";

process.stdin.setEncoding("utf8");
for await (const text of process.stdin) { // or-here
  source = `${source}${text}`; // expect
}

export const settings = JSON.parse(source);
