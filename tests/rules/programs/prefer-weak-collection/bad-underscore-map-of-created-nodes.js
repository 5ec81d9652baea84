export class ListView {
  constructor(host) {
    this.host = host;
    this._models = new Map(); // expect
  }

  append(model) {
    const row = document.createElement("li");
    row.textContent = model.title;
    this._models.set(row, model);
    this.host.append(row);
  }

  modelAt(event) {
    return this._models.get(event.target.closest("li"));
  }
}
