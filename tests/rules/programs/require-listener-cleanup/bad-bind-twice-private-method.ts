export class Ruler {
  width = 0;

  constructor() {
    window.addEventListener("resize", this.#measure.bind(this)); // or-here
  }

  #measure(): void {
    this.width = document.body.clientWidth;
  }

  dispose(): void { // or-here
    window.removeEventListener("resize", this.#measure.bind(this)); // expect
  }
}
