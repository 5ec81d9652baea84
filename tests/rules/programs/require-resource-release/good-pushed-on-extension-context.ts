declare class StatusItem { text: string; dispose(): void }

export function activate(context: { subscriptions: { dispose(): void }[] }): void {
  for (const text of ["build", "test"]) {
    const item = new StatusItem();
    item.text = text;
    context.subscriptions.push(item);
  }
}
