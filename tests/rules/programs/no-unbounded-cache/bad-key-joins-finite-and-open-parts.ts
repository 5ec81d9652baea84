declare function measure(text: string, bold: boolean): number;

const widths = new Map<string, number>(); // expect

export function widthOf(text: string, weight: "normal" | "bold"): number {
  const key = `${weight}|${text}`;
  if (!widths.has(key)) widths.set(key, measure(text, weight === "bold")); // or-here
  return widths.get(key)!;
}
