export abstract class Driver {
  private reserved = new Map<number, object>();

  protected reserve(tabId: number, connection: object): void {
    this.reserved.set(tabId, connection);
  }

  protected giveBack(tabId: number): void {
    this.reserved.delete(tabId);
  }
}

const chosen = new Set();
export const choose = (event) => chosen.add(event.detail);
export const drop = (event) => chosen.delete(event);
export const all = () => [...chosen];
