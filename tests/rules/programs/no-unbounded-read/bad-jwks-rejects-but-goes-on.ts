import { get } from "node:https";
export function fetchKeys(url: string, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    get(url, (res) => {
      let json = "";
      res // or-here
        .setEncoding("utf8")
        .on("data", (text: string) => { // or-here
          json += text; // expect
          if (json.length > maxBytes) reject(new Error("key set too large"));
        })
        .on("end", () => resolve(json));
    }).on("error", reject);
  });
}
