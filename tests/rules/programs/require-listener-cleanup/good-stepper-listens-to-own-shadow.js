export class NumberStepper extends HTMLElement {
  value = 0;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).innerHTML = "<button>+</button>";
    this.shadowRoot.querySelector("button").addEventListener("click", () => this.value++);
    this.addEventListener("keydown", (event) => {
      if (event.key === "ArrowUp") this.value++;
    });
  }

  disconnectedCallback() {
    this.value = 0;
  }
}
