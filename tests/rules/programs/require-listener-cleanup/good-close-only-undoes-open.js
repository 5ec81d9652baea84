export class Dropdown {
  constructor(select) {
    select.addEventListener("change", () => this.refresh());
  }
  open() {}
  close() {}
}
