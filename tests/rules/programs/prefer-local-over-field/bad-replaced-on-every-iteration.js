export class TableExporter {
  #cells; // expect

  toText(rows) {
    let text = "";
    for (const row of rows) {
      this.#cells = Object.values(row).map(String); // or-here
      text += this.#cells.join("\t") + "\n";
    }
    return text;
  }
}
