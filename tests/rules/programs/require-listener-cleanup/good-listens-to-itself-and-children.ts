export class StarRating extends HTMLElement {
  readonly #clear = document.createElement("button");

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.innerHTML = "<input type=range>";
    root.append(this.#clear);
    this.addEventListener("focus", () => this.classList.add("active"));
    this.#clear.addEventListener("click", () => this.removeAttribute("value"));
    this.shadowRoot!.querySelector("input")?.addEventListener("input", () => this.setAttribute("touched", ""));
  }

  disconnectedCallback() {
    this.classList.remove("active");
  }
}
