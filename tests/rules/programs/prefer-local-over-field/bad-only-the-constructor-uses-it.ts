export class Palette {
  private readonly parts: string[]; // expect
  readonly primary: string;
  readonly accent: string;

  constructor(spec: string) {
    this.parts = spec.split(";"); // or-here
    this.primary = this.parts[0] ?? "black";
    this.accent = this.parts[1] ?? this.primary;
  }
}
