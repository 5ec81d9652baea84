export interface Colour { hex(): string }

export interface ColourConstructor {
  new (css: string): Colour;
  new (packed: number): Colour;
  new (red: number, green: number, blue: number, alpha?: number): Colour;
  (css: string): Colour;
}
