interface Handle { dispose(): void }
declare const workspace: { onDidSaveTextDocument(run: () => void): Handle; onDidChangeConfiguration(run: () => void): Handle };

export class PreviewPanel {
  private readonly disposables: Handle[] = [];
  revision = 0;
  constructor() {
    this.disposables.push(workspace.onDidSaveTextDocument(() => this.revision++));
    workspace.onDidChangeConfiguration(() => this.revision++); // expect
  }
  dispose(): void { this.disposables.forEach((each) => each.dispose()); }
}
