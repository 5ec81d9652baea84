declare class Uri {
  static file(path: string): Uri;
  readonly scheme: string;
  readonly fsPath: string;
  toString(): string;
}
interface Editor { document: { uri: Uri }; reveal(): void }

export function revealFile(editors: readonly Editor[], path: string): void {
  const wanted = Uri.file(path);
  for (const editor of editors) {
    if (editor.document.uri === wanted) editor.reveal(); // expect
  }
}
