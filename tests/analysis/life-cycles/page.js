import { buildSync } from "esbuild";
import { JSDOM, VirtualConsole } from "jsdom";

/** A page of its own, and the browser builds of the named modules loaded into it. */
export function pageWith(...names) {
  const contents = `window.modules = { ${names.map((name) => `"${name}": require("${name}")`).join()} };`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
  });
  const { window } = new JSDOM("", { runScripts: "outside-only", virtualConsole: new VirtualConsole() });
  window.eval(outputFiles[0].text);
  const container = () => window.document.body.appendChild(window.document.createElement("div"));
  return { window, container, modules: window.modules };
}

/** Lets every pending promise callback run. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));
