export class FeedImporter {
  private document?: Document; // expect

  titles(xml: string): string[] {
    this.document = new DOMParser().parseFromString(xml, "text/xml"); // or-here
    return Array.from(this.document.querySelectorAll("item > title"), (title) => title.textContent ?? "");
  }
}
