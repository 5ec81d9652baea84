interface Cookie {
  name: string;
  expires: number;
}

export class Jar {
  #cookies: Cookie[] = [];

  store(cookie: Cookie): void {
    this.#cookies.push(cookie);
  }

  purge(now: number): void {
    for (let i = 0; i < this.#cookies.length; ++i) { // or-here
      if (this.#cookies[i]!.expires <= now) this.#cookies.splice(i, 1); // expect
    }
  }
}
