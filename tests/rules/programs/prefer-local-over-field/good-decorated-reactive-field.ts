declare function observable<This, Value>(target: undefined, context: ClassFieldDecoratorContext<This, Value>): void;

export class Results {
  @observable private rows: string[] = [];

  show(text: string): number {
    this.rows = text.split("\n");
    return this.rows.length;
  }
}
