export function refill(select: HTMLSelectElement, cities: string[]): void {
  for (let index = 0; index < select.options.length; index++) { // or-here
    select.remove(index); // expect
  }
  for (const city of cities) select.add(new Option(city));
}
