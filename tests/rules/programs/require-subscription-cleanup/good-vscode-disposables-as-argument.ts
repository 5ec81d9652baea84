interface Handle { dispose(): void }
declare const workspace: { onDidSaveTextDocument(run: () => void, self?: unknown, disposables?: Handle[]): Handle };

export class WordCounter {
  private readonly disposables: Handle[] = [];
  saves = 0;
  constructor() {
    workspace.onDidSaveTextDocument(() => this.saves++, this, this.disposables);
  }
  dispose(): void { while (this.disposables.length) this.disposables.pop()?.dispose(); }
}
