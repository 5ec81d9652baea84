export class Outlet {
  constructor(private readonly host: HTMLElement | null) {}

  empty(): void {
    this.host?.childNodes.forEach((child) => { // or-here
      child.remove(); // expect
    });
  }
}
