import { finding, testRule } from "./rule-tester.js";

testRule("prefer-local-over-field", {
  valid: [
    "class A { @tracked private a = []; f() { this.a = []; use(this.a); } }",
    "class A { #a = []; async f() { this.#a = []; await work(); use(this.#a); } }",
    "class A { #styler = new Styler(); f(a, b) { this.#styler.set(a, b); } }",
  ],
  invalid: [
    finding("class A { «#a» = []; f() { this.#a = []; use(this.#a); } }", "oneMethodOnly", {
      data: { method: "f", field: "#a" },
    }),
  ],
});
