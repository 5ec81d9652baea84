import { finding, testRule } from "./rule-tester.js";

testRule("no-incomplete-drain", {
  valid: [
    "function f(a) { for (const x of a) a.splice(a.indexOf(closerOf(x)), 1); }",
    "function f(a) { for (let i = 0; i < a.length; i++) while (i < a.length && a[i].gone) a.splice(i, 1); }",
    "for (let i = 0; i < a.length; i++) if (a[i]) a.splice(i--, 1);",
    "for (const child of node.childNodes) copy.appendChild(child.cloneNode(true));",
    "function clearTable(t) { for (let i = t.rows.length - 1; i > 0; i--) t.deleteRow(i); }",
  ],
  invalid: [
    finding("const a = []; for (const x of a) «a.shift()»;", "skipsElements", {
      data: { removal: "a.shift()", list: "a" },
    }),
    finding("for (const child of node.childNodes) «other.appendChild(child)»;", "skipsElements"),
    finding("function removeAll(a) { for (let i = a.length - 1; «i > 0»; i--) a.splice(i, 1); }", "leavesFirst", {
      suggest: { id: "includeZero", from: "i > 0", to: "i >= 0" },
    }),
  ],
});
