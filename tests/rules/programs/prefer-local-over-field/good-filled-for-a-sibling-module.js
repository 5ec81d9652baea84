export class Plan {
  constructor() {
    this._steps = [];
  }
  add(step) {
    this._steps.push(step);
  }
}
