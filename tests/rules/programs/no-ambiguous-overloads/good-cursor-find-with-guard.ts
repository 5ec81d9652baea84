export interface Cursor<Doc> {
  takeWhile<Narrow extends Doc>(test: (doc: Doc, at: number) => doc is Narrow): Cursor<Narrow>;
  takeWhile(test: BooleanConstructor): Cursor<NonNullable<Doc>>;
  takeWhile(test: (doc: Doc, at: number) => boolean): Cursor<Doc>;
  toArray(): Promise<Doc[]>;
}

export const names = (c: Cursor<string | null>) => c.takeWhile((d): d is string => d !== null);
