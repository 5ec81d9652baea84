export class Router {
  private navigation?: { path: string };

  async go(path: string, load: (path: string) => Promise<string>): Promise<string | undefined> {
    const navigation = { path };
    this.navigation = navigation;
    const page = await load(path);
    return this.navigation === navigation ? page : undefined;
  }
}
