export interface Row { id: number; name: string }

export abstract class Repository {
  abstract find(ids: number[], limit: number): Promise<Row[]>; // or-here
  abstract find(keys: Array<number>, max: number): Promise<Map<number, Row>>; // expect
  async first(id: number): Promise<Row | undefined> {
    return (await this.find([id], 1))[0];
  }
}
