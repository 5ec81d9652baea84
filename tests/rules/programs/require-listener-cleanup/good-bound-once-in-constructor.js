export class Ruler {
  constructor(element) {
    this.element = element;
    this.measure = this.measure.bind(this);
    window.addEventListener("resize", this.measure, { passive: true });
  }

  measure() {
    this.width = this.element.offsetWidth;
  }

  destroy() {
    window.removeEventListener("resize", this.measure, false);
  }
}
