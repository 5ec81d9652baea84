interface Profile {
  name: string;
}
declare function loadProfile(id: number): Promise<Profile>;

export class Profiles {
  static readonly #requests = new Map<number, Promise<Profile>>(); // expect

  static get(id: number): Promise<Profile> {
    const running = this.#requests.get(id);
    if (running) return running;
    const request = loadProfile(id);
    this.#requests.set(id, request); // or-here
    return request;
  }
}
